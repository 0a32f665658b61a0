/* Stands in for a Modelica tool: ask IFC GLOBALID SPACE SETTINGS QUESTION prints the answer, or why there is none. */
#include <stdio.h>
#include <stdlib.h>

#define ModelicaFormatWarning(...) (printf("warning: " __VA_ARGS__), puts(""))
#define ModelicaFormatError(...) (printf("error: " __VA_ARGS__), puts(""), exit(0))
#define ModelicaError ModelicaFormatError

#include "EIXIfc/Resources/Include/eix_ifc.c"

int main(int count, char **arguments) {
  double values[8];
  void *element = EIX_ifcOpen(arguments[1], arguments[2], arguments[3], arguments[4]);
  int i, size = EIX_ifcCount(element, arguments[count - 1]);
  EIX_ifcValues(element, arguments[count - 1], values, size);
  for (i = 0; i < size; i++) printf("%g\n", values[i]);
  EIX_ifcClose(element);
  return 0;
}
