package org.eix.modelica.provisional.parse;

import com.google.inject.Guice;
import com.google.inject.Injector;
import com.google.inject.Module;
import java.io.StringReader;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.parser.IParseResult;
import org.eclipse.xtext.parser.IParser;
import org.eclipse.xtext.util.Modules2;
import org.eix.modelica.Diagnostic;
import org.eix.modelica.internal.ModelicaRuntimeModule;
import org.eix.modelica.internal.ModelicaStandaloneSetup;
import org.eix.modelica.provisional.syntax.StoredDefinition;
import org.eix.modelica.provisional.syntax.SyntaxFactory;

/** Parses the text of one file. Making a parser takes most of a second, so keep it. */
public final class ModelicaParser implements Sources {
  private final IParser parser =
      new ModelicaStandaloneSetup().createInjectorAndDoEMFRegistration().getInstance(IParser.class);

  /** What ANTLR reports after the first fault is noise. */
  @Override
  public Optional<StoredDefinition> parse(String file, String text, Diagnostics diagnostics) {
    Optional<Diagnostic> tooDeep = Nesting.check(file, text);
    if (tooDeep.isPresent()) {
      diagnostics.add(tooDeep.get());
      return Optional.empty();
    }
    IParseResult result = parser.parse(new StringReader(text));
    if (result.hasSyntaxErrors()) {
      INode node = result.getSyntaxErrors().iterator().next();
      diagnostics.add(
          Places.at(
              file,
              node,
              Diagnostic.Severity.ERROR,
              Fault.SYNTAX.code(),
              plain(node.getSyntaxErrorMessage().getMessage())));
      return Optional.empty();
    }
    var root =
        (StoredDefinition)
            Objects.requireNonNullElseGet(
                result.getRootASTElement(), SyntaxFactory.eINSTANCE::createStoredDefinition);
    Places.setFile(root, file);
    return new SyntaxRules(diagnostics).check(root) ? Optional.of(root) : Optional.empty();
  }

  /** An injector of the language with further bindings, such as those of the editing services. */
  public Injector createInjector(Module more) {
    return Guice.createInjector(Modules2.mixin(new ModelicaRuntimeModule(), more));
  }

  private static String plain(String antlrMessage) {
    String message =
        antlrMessage
            .lines()
            .findFirst()
            .orElse("")
            .replaceFirst(
                "^(?:mismatched|extraneous) input (.*) expecting (.*)", "expected $2 but found $1")
            .replaceFirst("^missing EOF at (.*)", "$1 is not expected here")
            .replaceFirst("^missing (.*?) at (.*)", "expected $1 before $2")
            .replaceFirst(
                "^(?:no viable alternative|required .* did not match anything) at input (.*)",
                "$1 is not expected here")
            .replaceFirst(
                "^mismatched character '<EOF>' expecting (.*)",
                "the file ends before the closing $1")
            .replaceAll("'<EOF>'|\\bEOF\\b", "the end of the file")
            .replace("RULE_IDENT", "a name")
            .replace("RULE_TEXT", "a string");
    return "syntax: " + message;
  }
}
