package org.boardwright.ui.start;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Runs the {@link StartCommand} whose name follows the colon in {@code plugin.xml}. */
@NonNullByDefault({})
public final class StartHandler extends AbstractHandler implements IExecutableExtension {
    private StartCommand command;

    @Override
    public void setInitializationData(IConfigurationElement element, String attribute, Object name) {
        command = StartCommand.valueOf((String) name);
    }

    @Override
    public Object execute(ExecutionEvent event) {
        command.run();
        return null;
    }
}
