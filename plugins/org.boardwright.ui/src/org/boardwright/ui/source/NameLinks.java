package org.boardwright.ui.source;

import org.boardwright.dsl.ide.assist.Assistant;
import org.boardwright.dsl.ide.names.Occurrence;
import org.boardwright.ui.project.SharedText;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.hyperlink.IHyperlink;
import org.eclipse.jface.text.hyperlink.IHyperlinkDetector;

/** With Ctrl held, a name is a link to its definition. */
@NonNullByDefault({})
record NameLinks(SharedText text, SourceHost host) implements IHyperlinkDetector {
    @Override
    public IHyperlink[] detectHyperlinks(ITextViewer viewer, IRegion region, boolean several) {
        IHyperlink[] links = text.settled().map(snapshot -> new Assistant(snapshot, text.file())).stream()
                .flatMap(assistant -> assistant.nameAt(region.getOffset()).filter(name -> !name.declaration()).stream()
                        .flatMap(name -> assistant.definitions(name.offset()).stream()
                                .limit(1)
                                .map(target -> new Link(name, target, host))))
                .toArray(IHyperlink[]::new);
        return links.length == 0 ? null : links;
    }

    private record Link(Occurrence name, Occurrence target, SourceHost host) implements IHyperlink {
        @Override
        public IRegion getHyperlinkRegion() {
            return new Region(name.offset(), name.length());
        }

        @Override
        public String getTypeLabel() {
            return null;
        }

        @Override
        public String getHyperlinkText() {
            return "Go to Definition";
        }

        @Override
        public void open() {
            host.revealInSource(target.file(), target.offset(), target.length());
        }
    }
}
