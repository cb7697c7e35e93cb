package org.boardwright.ui.problems;

import org.boardwright.dsl.source.Severity;
import org.boardwright.ui.kit.Icons;
import org.boardwright.ui.project.ProblemMarkers;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.viewers.ViewerCell;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.views.markers.MarkerField;
import org.eclipse.ui.views.markers.MarkerItem;

/** The column of the Problems view whose kind follows the colon in {@code plugin.xml}. */
@NonNullByDefault({})
public final class ProblemColumn extends MarkerField implements IExecutableExtension {
    private enum Kind {
        MESSAGE(0.50),
        FILE(0.11),
        LINE(0.04),
        CODE(0.12);

        private final double shareOfWindow;

        Kind(double shareOfWindow) {
            this.shareOfWindow = shareOfWindow;
        }
    }

    private Kind kind;

    @Override
    public void setInitializationData(IConfigurationElement element, String attribute, Object name) {
        kind = Kind.valueOf((String) name);
    }

    @Override
    public String getValue(MarkerItem item) {
        return switch (kind) {
            case MESSAGE -> item.getAttributeValue(IMarker.MESSAGE, "");
            case FILE ->
                item.getMarker() == null ? "" : item.getMarker().getResource().getName();
            case LINE -> Integer.toString(item.getAttributeValue(IMarker.LINE_NUMBER, 1));
            case CODE -> item.getAttributeValue(ProblemMarkers.CODE, "");
        };
    }

    /** The first column sorts by severity, and leaves the rest to the file and the line. */
    @Override
    public int compare(MarkerItem one, MarkerItem other) {
        return switch (kind) {
            case MESSAGE -> severity(one).compareTo(severity(other));
            case LINE ->
                Integer.compare(
                        one.getAttributeValue(IMarker.CHAR_START, 0), other.getAttributeValue(IMarker.CHAR_START, 0));
            case FILE, CODE -> super.compare(one, other);
        };
    }

    @Override
    public void update(ViewerCell cell) {
        super.update(cell);
        if (kind == Kind.MESSAGE && cell.getElement() instanceof MarkerItem item) {
            cell.setImage(Icons.of(severity(item)).image());
        }
    }

    @Override
    public int getDefaultColumnWidth(Control control) {
        return (int) (kind.shareOfWindow * Math.min(1500, control.getMonitor().getClientArea().width));
    }

    private static Severity severity(MarkerItem item) {
        return switch (item.getAttributeValue(IMarker.SEVERITY, IMarker.SEVERITY_WARNING)) {
            case IMarker.SEVERITY_ERROR -> Severity.ERROR;
            case IMarker.SEVERITY_INFO -> Severity.NOTE;
            default -> Severity.WARNING;
        };
    }
}
