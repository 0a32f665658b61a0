package org.eix.transform.ui.internal;

import java.util.stream.Stream;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITypedRegion;
import org.eclipse.jface.text.TextAttribute;
import org.eclipse.jface.text.presentation.IPresentationReconciler;
import org.eclipse.jface.text.presentation.PresentationReconciler;
import org.eclipse.jface.text.rules.DefaultDamagerRepairer;
import org.eclipse.jface.text.rules.EndOfLineRule;
import org.eclipse.jface.text.rules.IToken;
import org.eclipse.jface.text.rules.IWordDetector;
import org.eclipse.jface.text.rules.MultiLineRule;
import org.eclipse.jface.text.rules.NumberRule;
import org.eclipse.jface.text.rules.RuleBasedScanner;
import org.eclipse.jface.text.rules.SingleLineRule;
import org.eclipse.jface.text.rules.Token;
import org.eclipse.jface.text.rules.WordRule;
import org.eclipse.jface.text.source.DefaultAnnotationHover;
import org.eclipse.jface.text.source.IAnnotationHover;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.jface.text.source.SourceViewerConfiguration;
import org.eclipse.swt.SWT;
import org.eix.workbench.widgets.Controls;

/**
 * Colours ETL. A comment may span many lines and rule files are short, so all is coloured anew at
 * each change.
 */
final class RuleColouring extends SourceViewerConfiguration {
  private static final String KEYWORDS =
      "and break case continue default delete else extends false for guard if implies import in new"
          + " not null operation or post pre return rule self switch throw to transform true var"
          + " while xor";

  @Override
  public IPresentationReconciler getPresentationReconciler(ISourceViewer viewer) {
    IToken comment = token(0x3F7F5F, SWT.NORMAL);
    IToken string = token(0x2A3FBF, SWT.NORMAL);
    IToken keyword = token(0x7F0055, SWT.BOLD);
    var words =
        new WordRule(
            new IWordDetector() {
              @Override
              public boolean isWordStart(char c) {
                return Character.isLetter(c) || c == '@';
              }

              @Override
              public boolean isWordPart(char c) {
                return Character.isLetterOrDigit(c) || c == '_';
              }
            },
            new Token(null));
    Stream.of(KEYWORDS.split(" ")).forEach(word -> words.addWord(word, keyword));
    Stream.of("@lazy", "@abstract", "@greedy", "@primary", "@cached")
        .forEach(word -> words.addWord(word, token(0x646464, SWT.ITALIC)));
    var scanner = new RuleBasedScanner();
    scanner.setRules(
        new EndOfLineRule("//", comment),
        new MultiLineRule("/*", "*/", comment, (char) 0, true),
        new SingleLineRule("\"", "\"", string, '\\'),
        new SingleLineRule("'", "'", string, '\\'),
        words,
        new NumberRule(token(0xB35900, SWT.NORMAL)));
    var repairer =
        new DefaultDamagerRepairer(scanner) {
          @Override
          public IRegion getDamageRegion(
              ITypedRegion partition, DocumentEvent event, boolean repartitioned) {
            return partition;
          }
        };
    var reconciler = new PresentationReconciler();
    reconciler.setDamager(repairer, IDocument.DEFAULT_CONTENT_TYPE);
    reconciler.setRepairer(repairer, IDocument.DEFAULT_CONTENT_TYPE);
    return reconciler;
  }

  @Override
  public IAnnotationHover getAnnotationHover(ISourceViewer viewer) {
    return new DefaultAnnotationHover();
  }

  private static IToken token(int rgb, int style) {
    return new Token(new TextAttribute(Controls.colour(rgb), null, style));
  }
}
