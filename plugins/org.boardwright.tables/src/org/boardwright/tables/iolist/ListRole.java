package org.boardwright.tables.iolist;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.boardwright.tables.Cells;
import org.boardwright.tables.Role;

/** The columns of an I/O list, by their English, German, Italian and French headings as {@link Cells#key} gives them. */
public enum ListRole implements Role {
    BOARD(
            "(board|card|device|module)(name)?",
            "karte|baugruppe|modul|gerae?t",
            "scheda|modulo|dispositivo",
            "carte|appareil"),
    BOARD_TYPE(
            "(board|card|device|module)(type|family|model)|family",
            "(karten|baugruppen|modul|gerae?te)typ",
            "tipo(di)?(scheda|modulo)",
            "type(de)?(carte|module)"),
    BUS("bus(name)?"),
    ADDRESS("(board|bus)?address|addr", "(bus)?adresse", "indirizzo"),
    TERMINAL(
            "(terminal|channel|pin|point)(no|nr|number)?|ch",
            "(kanal|klemme|anschluss)(nr|nummer)?",
            "n?(canale|morsetto)",
            "(no?)?(de)?(voie|canal|borne)"),
    SIGNAL(
            "signal(name)?|name|tag(name|no)?",
            "messstelle|kennzeichen|bmk",
            "segnale|nome(del)?(segnale)?|sigla",
            "nom(du)?(signal)?|repere|mnemonique"),
    TYPE(
            "(signal|probe|sensor|io|input)?type|probe|sensor",
            "(signal|sensor|fue?hler)?(typ|art)|fue?hler",
            "tipo(di)?(segnale|sensore|sonda)?|sensore|sonda",
            "type(de)?(signal|capteur|sonde)|capteur|sonde"),
    FROM(
            "(scale|range|eu)?(from|min|minimum)",
            "von|(mess)?(bereichs?)?anfang",
            "da|minimo|inizioscala",
            "de|mini|debutd?echelle"),
    TO("(scale|range|eu)?(to|max|maximum)", "bis|(mess)?(bereichs?)?ende", "a|massimo|fondoscala", "maxi|find?echelle"),
    UNIT("(eng|engineering)?units?|eu", "(mass)?einheit", "unita(dimisura)?|ud?m", "unite"),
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
    BAUD("baud(rate)?");

    /** The others are only read. */
    static final List<ListRole> EXPORTED = List.copyOf(EnumSet.range(BOARD, LABEL));

    /** These head the name in some lists, and a description beside the name in others. */
    private static final Set<String> NAME_OR_DESCRIPTION = Set.of("bezeichnung", "denominazione", "designation");

    private final Pattern headings;

    ListRole(String... headings) {
        this.headings = Pattern.compile(String.join("|", headings));
    }

    @Override
    public boolean isHeading(String heading) {
        return rank(heading) > 0;
    }

    /** The role's own name counts most. */
    int rank(String heading) {
        String key = Cells.key(heading);
        if (NAME_OR_DESCRIPTION.contains(key)) {
            return this == SIGNAL ? 1 : 0;
        }
        return !headings.matcher(key).matches() ? 0 : key.equals(Cells.key(id())) ? 3 : 2;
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
