package org.boardwright.core.driver;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.boardwright.link.Link;
import org.boardwright.model.BoardConfig;
import org.boardwright.model.BoardType;
import org.boardwright.model.boards.Catalogue;

/** The drivers that are installed. */
public final class Drivers {
    private final Map<String, Driver> byKeyword = new LinkedHashMap<>();

    public Drivers(Iterable<Driver> drivers) {
        drivers.forEach(driver -> byKeyword.merge(
                driver.type().keyword(), driver, (first, next) -> next.priority() < first.priority() ? first : next));
    }

    /** Outside the workbench, drivers are services on the class path. One that fails to load is reported and skipped. */
    public static Drivers onClassPath(Consumer<String> failures) {
        List<Driver> loaded = new ArrayList<>();
        for (ServiceLoader.Provider<Driver> provider :
                ServiceLoader.load(Driver.class).stream().toList()) {
            try {
                loaded.add(provider.get());
            } catch (ServiceConfigurationError failure) {
                failures.accept("the driver " + provider.type().getName() + " did not load: " + failure.getCause());
            }
        }
        return new Drivers(loaded);
    }

    public List<Driver> all() {
        return Catalogue.FAMILIES.stream()
                .flatMap(type -> Stream.ofNullable(byKeyword.get(type.keyword())))
                .toList();
    }

    /** @throws NotInstalledException if the type has no driver */
    public Driver of(BoardType type) {
        return Optional.ofNullable(byKeyword.get(type.keyword())).orElseThrow(() -> new NotInstalledException(type));
    }

    /** For a line whose boards may have several drivers. Each is attached when its first board is opened. */
    public BusSession attach(Link link, Attachment attachment) {
        Map<Driver, BusSession> sessions = new IdentityHashMap<>();
        return (board, known) -> sessions.computeIfAbsent(of(board.type()), driver -> driver.attach(link, attachment))
                .open(board, known);
    }

    /** All that the file asks of a board and of its bus's converter. */
    public List<Setting> settings(BoardConfig board) {
        return Stream.concat(ConverterSteps.of(board).stream(), of(board.type()).settings(board).stream())
                .toList();
    }

    public static final class NotInstalledException extends RuntimeException {
        NotInstalledException(BoardType type) {
            super("the driver for the " + type.title() + " is not installed; install Boardwright again");
        }
    }
}
