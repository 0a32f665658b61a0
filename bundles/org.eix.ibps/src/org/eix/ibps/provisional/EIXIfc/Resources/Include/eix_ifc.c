/*
 * The functions of EIXIfc for tools other than EIX. They read no IFC, but the extract that EIX has made of it:
 *
 *   EIX extract 1 SIZE:CRC SIZE:CRC   the format, the IFC file, and the settings or "none"
 *   @GLOBALID/SPACE                   starts the lines of an element
 *   QUESTION ~ TEXT                   a warning
 *   QUESTION = COUNT NUMBERS          an answer
 *   QUESTION ! TEXT                   why there is none
 *
 * ModelicaError does not return, so no file is open when it is called.
 */
#ifndef EIX_IFC_C
#define EIX_IFC_C

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include "ModelicaUtilities.h"

typedef struct {
  char *globalId;
  char *lines;
} EixElement;

/* Joins four texts into memory that the caller frees. */
static char *eixJoin(const char *a, const char *b, const char *c, const char *d) {
  char *joined = (char *)malloc(strlen(a) + strlen(b) + strlen(c) + strlen(d) + 1);
  if (!joined) ModelicaError("EIXIfc: out of memory");
  return strcat(strcat(strcat(strcpy(joined, a), b), c), d);
}

/* Carries a CRC-32 on over more bytes; it starts at 0. */
static unsigned long eixCrc(unsigned long crc, const char *bytes, size_t count) {
  size_t i;
  int bit;
  crc ^= 0xFFFFFFFFUL;
  for (i = 0; i < count; i++) {
    crc ^= (unsigned char)bytes[i];
    for (bit = 0; bit < 8; bit++) crc = (crc >> 1) ^ (0xEDB88320UL & (0UL - (crc & 1)));
  }
  return crc ^ 0xFFFFFFFFUL;
}

/* Appends a blank and the stamp of a file to a heading. */
static void eixStamp(char *heading, const char *name) {
  char piece[4096];
  unsigned long size = 0, crc = 0;
  size_t count;
  FILE *file = fopen(name, "rb");
  if (!file) ModelicaFormatError("EIXIfc: %s cannot be read", name);
  while ((count = fread(piece, 1, sizeof piece, file)) > 0) {
    size += (unsigned long)count;
    crc = eixCrc(crc, piece, count);
  }
  fclose(file);
  sprintf(heading + strlen(heading), " %lu:%08lx", size, crc);
}

/* A file's text without carriage returns, or NULL. */
static char *eixRead(const char *name) {
  char *text = NULL, *end;
  long size;
  int sign;
  FILE *file = fopen(name, "rb");
  if (!file) return NULL;
  if (fseek(file, 0, SEEK_END) == 0 && (size = ftell(file)) >= 0 && (text = (char *)calloc((size_t)size + 1, 1))) {
    rewind(file);
    for (end = text; end < text + size && (sign = getc(file)) != EOF;) {
      if (sign != '\r') *end++ = (char)sign;
    }
  }
  fclose(file);
  return text;
}

/* The extract that EIX has put into the working folder for this very run, or NULL. */
static char *eixForThisRun(const char *ifc, const char *settings) {
  char name[32];
  char *names = eixJoin(ifc, "\n", settings, "");
  sprintf(name, "eix-%08lx.extract", eixCrc(0, names, strlen(names)));
  free(names);
  return eixRead(name);
}

/* The extract beside the IFC file, if it was made from the files as they are now. */
static char *eixBeside(const char *ifc, const char *settings) {
  char heading[96] = "EIX extract 1";
  const char *settingsName = settings, *at;
  char *name, *text;
  eixStamp(heading, ifc);
  if (*settings) eixStamp(heading, settings); else strcat(heading, " none");
  strcat(heading, "\n");
  for (at = settings; *at; at++) {
    if (*at == '/' || *at == '\\') settingsName = at + 1;
  }
  name = eixJoin(ifc, *settings ? "." : "", settingsName, ".extract");
  text = eixRead(name);
  free(name);
  if (!text || strncmp(text, heading, strlen(heading)) != 0) {
    const char *fault = text ? "stale" : "missing";
    free(text);
    ModelicaFormatError("EIXIfc: the extract of %s is %s. Run: eix extract %s%s%s",
                        ifc, fault, ifc, *settings ? " --settings " : "", settings);
  }
  return text;
}

/* What follows the first line at or after "from" that has a question and a mark, or NULL. */
static const char *eixFind(const char *from, const char *question, const char *mark) {
  char *start = eixJoin("\n", question, mark, "");
  const char *found = strstr(from, start);
  if (found) found += strlen(start);
  free(start);
  return found;
}

static void eixWarn(const EixElement *element, const char *question) {
  const char *text;
  for (text = element->lines; (text = eixFind(text, question, " ~ "));) {
    ModelicaFormatWarning("%s: %.*s", element->globalId, (int)strcspn(text, "\n"), text);
  }
}

/* The count of an answer, with its numbers behind it. */
static const char *eixAnswer(const EixElement *element, const char *question) {
  const char *answer = eixFind(element->lines, question, " = ");
  const char *reason = eixFind(element->lines, question, " ! ");
  if (!answer) {
    ModelicaFormatError("%s has no %s%s%.*s", element->globalId, question, reason ? ": " : "",
                        reason ? (int)strcspn(reason, "\n") : 0, reason ? reason : "");
  }
  return answer;
}

static void *EIX_ifcOpen(const char *ifc, const char *globalId, const char *space, const char *settings) {
  EixElement *element;
  char *title, *start, *end;
  char *text = eixForThisRun(ifc, settings);
  if (!text) text = eixBeside(ifc, settings);
  title = eixJoin("\n@", globalId, "/", space);
  for (start = strstr(text, title); start && start[strlen(title)] != '\n';) start = strstr(start + 1, title);
  if (start) start += strlen(title);
  free(title);
  if (!start) {
    free(text);
    if (*space) ModelicaFormatError("%s: no element %s bounds a room %s", ifc, globalId, space);
    ModelicaFormatError("%s: no room, and no element that bounds one, has the GlobalId %s", ifc, globalId);
  }
  if ((end = strstr(start, "\n@"))) *end = '\0';
  element = (EixElement *)malloc(sizeof *element);
  if (!element) ModelicaError("EIXIfc: out of memory");
  element->globalId = eixJoin(globalId, "", "", "");
  element->lines = eixJoin(start, "", "", "");
  free(text);
  eixWarn(element, "element");
  return element;
}

static void EIX_ifcClose(void *object) {
  EixElement *element = (EixElement *)object;
  if (element) {
    free(element->globalId);
    free(element->lines);
    free(element);
  }
}

static int EIX_ifcCount(void *object, const char *question) {
  return atoi(eixAnswer((const EixElement *)object, question));
}

static void EIX_ifcValues(void *object, const char *question, double *values, int expected) {
  const EixElement *element = (const EixElement *)object;
  char *next;
  long i, count = strtol(eixAnswer(element, question), &next, 10);
  if (count != expected) {
    ModelicaFormatError("%s has %ld values of %s, and the model expects %d", element->globalId, count, question, expected);
  }
  eixWarn(element, question);
  for (i = 0; i < count; i++) {
    const char *number = next;
    values[i] = strtod(number, &next);
    if (next == number) ModelicaFormatError("EIXIfc: the extract of %s is cut short", element->globalId);
  }
}

#endif
