package org.boardwright.app;

import java.util.Comparator;
import java.util.Map;
import java.util.stream.Stream;
import org.boardwright.ui.Perspective;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.eclipse.ui.menus.CommandContributionItem;
import org.eclipse.ui.menus.CommandContributionItemParameter;
import org.eclipse.ui.views.IViewDescriptor;
import org.eclipse.ui.views.IViewRegistry;

/** Lists Boardwright's views, and none of the platform's but the outline. */
public final class ViewMenu extends CompoundContributionItem {
    @Override
    protected IContributionItem[] getContributionItems() {
        IViewRegistry registry = PlatformUI.getWorkbench().getViewRegistry();
        Stream<IViewDescriptor> ours = Stream.of(registry.getCategories())
                .filter(category -> category.getId().equals(Perspective.VIEW_CATEGORY))
                .flatMap(category -> Stream.of(category.getViews()));
        return Stream.concat(ours, Stream.of(registry.find(IPageLayout.ID_OUTLINE)))
                .sorted(Comparator.comparing(IViewDescriptor::getLabel))
                .map(ViewMenu::item)
                .toArray(IContributionItem[]::new);
    }

    private static IContributionItem item(IViewDescriptor view) {
        CommandContributionItemParameter item = new CommandContributionItemParameter(
                PlatformUI.getWorkbench(),
                null,
                IWorkbenchCommandConstants.VIEWS_SHOW_VIEW,
                CommandContributionItem.STYLE_PUSH);
        item.parameters = Map.of(IWorkbenchCommandConstants.VIEWS_SHOW_VIEW_PARM_ID, view.getId());
        item.label = view.getLabel();
        item.icon = view.getImageDescriptor();
        return new CommandContributionItem(item);
    }
}
