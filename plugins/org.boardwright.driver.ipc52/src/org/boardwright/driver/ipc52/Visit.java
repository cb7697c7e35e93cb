package org.boardwright.driver.ipc52;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.boardwright.core.driver.Journal;
import org.boardwright.core.driver.NextStep;
import org.boardwright.core.driver.Reading;
import org.boardwright.core.driver.Route;
import org.boardwright.core.driver.Setting;
import org.boardwright.core.driver.Value;
import org.boardwright.driver.ipc52.settings.CardFile;
import org.boardwright.driver.ipc52.settings.CardState;
import org.boardwright.driver.ipc52.settings.Field;
import org.boardwright.driver.ipc52.settings.FieldWords;
import org.boardwright.link.LinkException;

/** A card as one reading found it, and what its mode allows. The methods are those of {@link BoardSession}. */
interface Visit {
    Reading reading();

    void write(List<Setting> changes, Journal journal) throws LinkException;

    List<String> warnings(List<Setting> changes);

    default Map<String, String> rescue(List<Setting> changes) throws LinkException {
        return Map.of();
    }

    List<String> describe() throws LinkException;

    Optional<NextStep> next(List<Setting> blocked);

    /** What was read; what the file leaves alone is kept, so that it is repaired after a line fault. */
    static Reading show(CardState state, CardFile file, Reading reading) {
        FieldWords wording = new FieldWords(file);
        for (Field field : state.fields()) {
            int number = file.comparable(field, state.get(field));
            boolean writable = field.accepts(number) && (field.kind() != Field.Kind.FOLLOWS || file.isThermostat());
            if (!file.wanted().has(field) && writable) {
                reading.keep(wording.setting(field, number));
            } else {
                reading.see(field.key(), wording.value(field, number));
            }
        }
        return reading;
    }

    /** Something that cannot be read, for {@link Reading#doubt}. */
    static Setting unreadable(String key, String label) {
        return new Setting(key, label, Value.of("as it was"), Route.DOWNLOAD);
    }

    static List<Setting> ofKind(List<Setting> settings, Field.Kind... kinds) {
        return settings.stream()
                .filter(setting -> List.of(kinds).contains(Field.of(setting).kind()))
                .toList();
    }

    static String meaning(Setting setting) {
        return setting.label() + " = " + setting.value().shown();
    }
}
