package org.boardwright.ui.start;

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
