package org.boardwright.ui.source;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.boardwright.dsl.ide.assist.Assistant;
import org.boardwright.dsl.ide.hover.Hover;
import org.boardwright.dsl.project.Project;
import org.boardwright.dsl.source.Problem;
import org.boardwright.dsl.source.QuickFix;
import org.boardwright.ui.kit.Palette;
import org.boardwright.ui.project.SharedText;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.text.DefaultInformationControl;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.ITextHoverExtension;
import org.eclipse.jface.text.ITextHoverExtension2;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.information.IInformationProvider;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.DefaultAnnotationHover;
import org.eclipse.jface.text.source.IAnnotationHover;
import org.eclipse.jface.util.Util;

/** The problems under the pointer, then what the word means. It runs off the UI thread, and needs no browser. */
@NonNullByDefault({})
final class SourceHover implements ITextHover, ITextHoverExtension, ITextHoverExtension2, IInformationProvider {
    private final SharedText text;

    SourceHover(SharedText text) {
        this.text = text;
    }

    static IAnnotationHover forRulers() {
        return new DefaultAnnotationHover() {
            @Override
            protected boolean isIncluded(Annotation annotation) {
                return List.of(Marks.ERROR, Marks.WARNING, Marks.NOTE).contains(annotation.getType());
            }

            @Override
            protected String formatSingleMessage(String message) {
                return escape(message);
            }

            @Override
            protected String formatMultipleMessages(List<String> messages) {
                return escape(String.join("\n", messages));
            }
        };
    }

    /** Tinted, because some window managers give a pop-up no border. */
    static IInformationControlCreator popups(boolean resizable) {
        return parent -> {
            DefaultInformationControl popup = new DefaultInformationControl(parent, resizable);
            popup.setBackgroundColor(Palette.SURFACE.color());
            popup.setForegroundColor(Palette.TEXT.color());
            return popup;
        };
    }

    /** The platform's pop-ups read a few HTML tags, and of the entities only these. */
    static String escape(String plain) {
        return plain.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("  ", "\u00A0\u00A0")
                .replace("\n", "<br>");
    }

    @Override
    public IRegion getHoverRegion(ITextViewer viewer, int offset) {
        return text.settled()
                .flatMap(snapshot -> new Assistant(snapshot, text.file()).hover(offset))
                .map(hover -> new Region(hover.offset(), hover.length()))
                .orElse(new Region(offset, 0));
    }

    @Override
    public Object getHoverInfo2(ITextViewer viewer, IRegion region) {
        String html = text.project()
                .latest()
                .map(snapshot -> describe(snapshot, region))
                .orElse("");
        return html.isEmpty() ? null : html;
    }

    @Override
    @Deprecated
    public String getHoverInfo(ITextViewer viewer, IRegion region) {
        return (String) getHoverInfo2(viewer, region);
    }

    @Override
    public IRegion getSubject(ITextViewer viewer, int offset) {
        return getHoverRegion(viewer, offset);
    }

    @Override
    @Deprecated
    public String getInformation(ITextViewer viewer, IRegion region) {
        return (String) getHoverInfo2(viewer, region);
    }

    @Override
    public IInformationControlCreator getHoverControlCreator() {
        return popups(false);
    }

    private String describe(Project snapshot, IRegion region) {
        if (snapshot.file(text.file()).isEmpty()) {
            return "";
        }
        Stream<String> problems = snapshot.problems(text.file()).stream()
                .filter(problem -> problem.offset() <= region.getOffset() + region.getLength()
                        && region.getOffset() <= problem.offset() + problem.length())
                .map(SourceHover::describe);
        return Stream.concat(
                        problems,
                        new Assistant(snapshot, text.file())
                                .hover(region.getOffset()).map(SourceHover::describe).stream())
                .collect(Collectors.joining("<br><br>"));
    }

    private static String describe(Problem problem) {
        String fixes = problem.fixes().stream().map(QuickFix::title).collect(Collectors.joining("; "));
        String key = Util.isMac() ? "⌘1" : "Ctrl+1";
        String kind =
                switch (problem.severity()) {
                    case ERROR -> "Error";
                    case WARNING -> "Warning";
                    case NOTE -> "Note";
                };
        return "<b>" + kind + ":</b> " + escape(problem.message())
                + (fixes.isEmpty() ? "" : "<br><b>" + key + ":</b> " + escape(fixes));
    }

    private static String describe(Hover hover) {
        return "<b>" + escape(hover.title()) + "</b>"
                + (hover.description().isEmpty() ? "" : "<br>" + escape(hover.description()))
                + hover.facts().stream()
                        .map(fact -> "<br><b>" + escape(fact.label()) + ":</b> " + escape(fact.value()))
                        .collect(Collectors.joining());
    }
}
