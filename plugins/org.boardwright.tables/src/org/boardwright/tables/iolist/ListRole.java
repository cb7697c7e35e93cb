package org.boardwright.tables.iolist;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.boardwright.tables.Cells;
import org.boardwright.tables.Role;

/** The columns of an I/O list, by their English, German, Italian and French headings as {@link Cells#key} gives them. */
public enum ListRole implements Role {
    BOARD("(board|card|module)(name)?", "karte|baugruppe|modul", "scheda|modulo", "carte"),
    BOARD_TYPE(
            "(board|card|device|module)(type|family|model)|family",
            "(karten|baugruppen|modul|gerae?te)typ",
            "tipo(di)?(scheda|modulo)",
            "type(de)?(carte|module)"),
    BUS("bus(name)?"),
    ADDRESS("(board|bus)?address|addr", "(bus)?adresse", "indirizzo"),
    TERMINAL(
            "(io)?(terminal|channel|pin|point)(no|nr|number)?|ch(no)?",
            "(kanal|klemme|anschluss)(nr|nummer)?",
            "n?(canale|morsetto)",
            "(no?)?(de)?(voie|canal|borne)"),
    SIGNAL(
            "signal(name)?|name|(point|variable)name",
            "variablenname",
            "segnale|nome(del)?(segnale)?",
            "nom(du)?(signal)?|mnemonique"),
    TYPE(
            "(signal|probe|sensor|io|input)?type|probe|sensor",
            "(signal|sensor|fue?hler)?(typ|art)|fue?hler",
            "tipo(di)?(segnale|sensore|sonda)?|sensore|sonda",
            "type(de)?(signal|capteur|sonde)|capteur|sonde"),
    FROM(
            "(scale|range|eu|eng)?(from|min|minimum)|(scale|range|eu)low?|lrv",
            "von|(mess)?(bereichs?)?anfang",
            "da|minimo|inizioscala",
            "de|mini|debutd?echelle"),
    TO(
            "(scale|range|eu|eng)?(to|max|maximum)|(scale|range|eu)hi(gh)?|urv",
            "bis|(mess)?(bereichs?)?ende",
            "a|massimo|fondoscala",
            "maxi|find?echelle"),
    UNIT("(eng|engineering|eu)?units?|eu|uom", "(mass)?einheit", "unita(dimisura)?|ud?m", "unite"),
    STATE("(output|initial)?state", "zustand", "stato", "etat"),
    FACTOR("factor", "faktor", "fattore", "facteur"),
    OFFSET("offset|adjust(ment)?", "korrektur|abgleich", "correzione", "correction|decalage"),
    LOW(
            "low(limit|alarm)?|alarmlow",
            "untergrenze|unterergrenzwert",
            "limiteinferiore|soglia(minima|bassa)",
            "seuilbas|limitebasse"),
    HIGH(
            "high(limit|alarm)?|alarmhigh",
            "obergrenze|oberergrenzwert",
            "limitesuperiore|soglia(massima|alta)",
            "seuilhaut|limitehaute"),
    ALARM("alarm(when|condition)?", "allarme", "alarme"),
    LABEL("label", "beschriftung", "etichetta", "etiquette"),
    RANGE(
            "(measuring)?range|scale",
            "(mess)?bereich",
            "campo(dimisura)?|scala",
            "(plage|etendue)(demesure)?|echelle|gamme"),
    PORT("(serial)?port", "schnittstelle", "porta(seriale)?", "portserie"),
    BAUD("baud(rate)?"),
    /** AI, AO, DI or DO, in a list that has the probe or the range in another column. */
    IO_TYPE("io(type)?", "ea(typ)?", "tipoio", "(type)?es"),
    TAG("(instrument|device)?tag(name|no|nr|number|id)?", "messstelle|kennzeichen|bmk", "sigla", "repere"),
    DESCRIPTION(
            "(signal|service|tag)?description|service",
            "beschreibung|bezeichnung",
            "descrizione|denominazione",
            "designation|libelle");

    /** The others are only read. */
    static final List<ListRole> EXPORTED = Stream.concat(
                    EnumSet.range(BOARD, LABEL).stream(), Stream.of(TAG, DESCRIPTION))
            .toList();

    private final Pattern headings;

    ListRole(String... headings) {
        this.headings = Pattern.compile(String.join("|", headings));
    }

    @Override
    public boolean isHeading(String heading) {
        String key = Cells.key(heading);
        return isHeadedBy(key) || this == SIGNAL && TAG.isHeadedBy(key);
    }

    boolean isHeadedBy(String key) {
        return headings.matcher(key).matches();
    }

    @Override
    public boolean keepsDashes() {
        return this == UNIT || this == LABEL;
    }

    @Override
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
