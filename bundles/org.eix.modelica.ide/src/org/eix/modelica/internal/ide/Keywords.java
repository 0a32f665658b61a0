package org.eix.modelica.internal.ide;

import com.google.inject.Injector;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.ide.editor.contentassist.antlr.FollowElementComputer;
import org.eclipse.xtext.ide.editor.contentassist.antlr.IContentAssistParser;

/** Asks the grammar which keywords may come next. */
final class Keywords {
  private final IContentAssistParser parser;
  private final FollowElementComputer computer;

  Keywords() {
    Injector injector = new ModelicaIdeSetup().createInjector();
    parser = injector.getInstance(IContentAssistParser.class);
    computer = injector.getInstance(FollowElementComputer.class);
  }

  synchronized List<String> after(String text) {
    var elements = new ArrayList<AbstractElement>();
    computer.computeFollowElements(parser.getFollowElements(text, false), elements);
    return EcoreUtil2.typeSelect(elements, Keyword.class).stream()
        .map(Keyword::getValue)
        .filter(word -> Character.isLetter(word.charAt(0)))
        .distinct()
        .sorted()
        .toList();
  }
}
