package org.boardwright.ui.site.engine;

import java.util.ArrayList;
import java.util.List;
import org.boardwright.core.driver.Driver;
import org.boardwright.core.driver.Drivers;
import org.boardwright.core.driver.Simulator;
import org.boardwright.core.line.Lines;
import org.boardwright.core.line.PortLines;
import org.boardwright.core.line.SimulatedLines;
import org.boardwright.link.Ports;
import org.boardwright.link.WireOpener;
import org.boardwright.ui.kit.Ui;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.Platform;

/** What all jobs share. With one set of ports, a download takes turns with the monitor instead of finding its port busy. */
public final class Engine {
    public static final WireLog TRACE = new WireLog();
    public static final WireOpener OPENER = Ports.advising(SlowAdapterDialog::show);
    public static final PortLines PORTS = new PortLines(OPENER, TRACE);

    private static final String DRIVERS_POINT = "org.boardwright.core.drivers";

    private Engine() {}

    public static Drivers drivers() {
        return Installed.DRIVERS;
    }

    /** A simulation starts anew at each call, with boards that hold the file's settings. */
    public static Lines lines(boolean simulated) {
        return simulated ? new SimulatedLines(drivers(), Simulator.Start.COMMISSIONED, TRACE) : PORTS;
    }

    /** Loaded on first use, which keeps the drivers out of the workbench's start. */
    private static final class Installed {
        static final Drivers DRIVERS = load();

        private static Drivers load() {
            List<Driver> drivers = new ArrayList<>();
            for (IConfigurationElement element :
                    Platform.getExtensionRegistry().getConfigurationElementsFor(DRIVERS_POINT)) {
                try {
                    drivers.add((Driver) element.createExecutableExtension("class"));
                } catch (CoreException | ClassCastException | LinkageError failure) {
                    Ui.log("The driver of " + element.getContributor().getName() + " did not load", failure);
                }
            }
            return new Drivers(drivers);
        }
    }
}
