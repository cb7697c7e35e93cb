package org.boardwright.ui.problems;

import java.util.Optional;
import java.util.stream.Stream;
import org.boardwright.ui.help.Help;
import org.boardwright.ui.help.Topic;
import org.boardwright.ui.kit.Icons;
import org.boardwright.ui.kit.Ui;
import org.boardwright.ui.project.ProblemMarkers;
import org.eclipse.core.resources.IMarker;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.commands.ActionHandler;
import org.eclipse.jface.viewers.Viewer;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IMarkerResolution;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.menus.CommandContributionItem;
import org.eclipse.ui.menus.CommandContributionItemParameter;
import org.eclipse.ui.texteditor.ITextEditorActionDefinitionIds;
import org.eclipse.ui.views.markers.MarkerSupportView;

/** The platform's table of markers, without the grouping and the columns that would crowd out the messages. */
public final class ProblemsView extends MarkerSupportView {
    public static final String ID = "org.boardwright.ui.problems";

    public ProblemsView() {
        super(ID);
    }

    @Override
    @NonNullByDefault({})
    public void createPartControl(Composite parent) {
        super.createPartControl(parent);
        // The filter's dialog and the platform's menu are about working sets and kinds of marker, of which there are
        // none here.
        getViewSite().getActionBars().getToolBarManager().removeAll();
        Control table = ((Viewer) getSite().getSelectionProvider()).getControl();
        Help.offer(parent, () -> Stream.of(getSelectedMarkers())
                .findFirst()
                .map(marker -> Topic.ofProblem(marker.getAttribute(ProblemMarkers.CODE, "")))
                .or(() -> Optional.of(Topic.PROBLEMS)));
        MenuManager menu = new MenuManager();
        menu.setRemoveAllWhenShown(true);
        menu.addMenuListener(this::fill);
        table.setMenu(menu.createContextMenu(table));
        table.addDisposeListener(event -> menu.dispose());
        IAction quickFix = Ui.action("", () -> table.getMenu().setVisible(true));
        getSite()
                .getService(IHandlerService.class)
                .activateHandler(ITextEditorActionDefinitionIds.QUICK_ASSIST, new ActionHandler(quickFix));
    }

    /** The platform writes "0 items" and "1 items". */
    @Override
    @NonNullByDefault({})
    protected void setContentDescription(String summary) {
        super.setContentDescription(
                switch (summary) {
                    case "0 items" -> "No problems";
                    case "1 items" -> "1 problem";
                    default -> summary.replaceFirst(" items$", " problems");
                });
    }

    private void fill(IMenuManager menu) {
        Stream.of(getSelectedMarkers()).filter(IMarker::exists).findFirst().ifPresent(marker -> {
            for (IMarkerResolution fix : new MarkerFixes().getResolutions(marker)) {
                IAction action = Ui.action(fix.getLabel(), () -> fix.run(marker));
                action.setImageDescriptor(Icons.FIX.descriptor());
                menu.add(action);
            }
            menu.add(new Separator());
            menu.add(new CommandContributionItem(new CommandContributionItemParameter(
                    getSite(), null, IWorkbenchCommandConstants.EDIT_COPY, CommandContributionItem.STYLE_PUSH)));
        });
    }
}
