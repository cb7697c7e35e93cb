package org.boardwright.tables.registers;

import java.util.Locale;
import java.util.regex.Pattern;
import org.boardwright.tables.Cells;
import org.boardwright.tables.Role;

/** The columns of a register table, by their English, German, Italian and French headings as {@link Cells#key} gives them. */
public enum RegisterRole implements Role {
    ADDRESS(
            "(modbus|mb|plc|pdu|protocol|hex|dec|decimal|start)?(register|reg|data)?(address|addr)(hex|dec|decimal|h)?",
            "(modbus)?(register|reg)(no|nr|number|nummer)?(hex|dec|decimal|dez)?",
            "(modbus|register|start)?adresse(hex|dez|dec|dezimal|modbus|duregistre)?",
            "indirizzo(modbus|(del)?registro)?(hex|dec)?|registro",
            "(numero|no?)?(de|du)?registre"),
    NAME(
            "(register|parameter|variable|point|signal|tag|documented|data|short)?name|parameter|variable|title|label|item",
            "(register|variablen)?bezeichnung|variablenname|datenpunkt",
            "nome(del)?(registro|parametro|variabile)?|parametro|variabile|denominazione",
            "nom(du|dela)?(registre|parametre|variable)?|parametre|designation|libelle"),
    DESCRIPTION(
            "(register|parameter)?description|meaning|contents?",
            "beschreibung|bedeutung",
            "descrizione|significato",
            "signification"),
    /** Holding or input registers, coils or discrete inputs: by name, or by function code. */
    TABLE(
            "(modbus|register)?(table|area|space)|(modbus|register|reg|object)type|(modbus|read)?function(codes?)?|fc",
            "tabelle|register(typ|art)|funktion(scode)?",
            "tabella|tipo(di)?registro|(codice)?funzione",
            "type(de)?registre|(code)?fonction"),
    TYPE(
            "(data|value|variable)?(type|format)",
            "(daten)?typ|datenformat",
            "tipo((di)?dat[oi])?|formato",
            "type(de)?donnees?"),
    LENGTH(
            "(data|register)?(len|length|size)(in)?(words|registers|bytes|bits)?|(no|number)?(of)?(words|registers|bytes)|quantity",
            "lae?nge|anzahl(register)?|groe?sse",
            "lunghezza|dimensione|(numero|n)?(di)?registri",
            "longueur|taille|(nombre|nb)?(de)?(registres|mots)"),
    BIT("bit(no|nr|number|nummer|position|offset|index)?"),
    ORDER("(word|byte)order|endian(ness)?", "(byte|wort)reihenfolge", "ordine(dei)?byte", "ordre(des)?(octets|mots)"),
    ACCESS(
            "access(type|mode|rights?)?|rw|readwrite|writ(e?able|e)|readonly|permissions?",
            "zugriff(sart)?|(be)?schreibbar|lesenschreiben|nurlesen|ls",
            "accesso|scrivibile|letturascrittura|solalettura",
            "acces|modifiable|lectureecriture|lectureseule|le"),
    FACTOR(
            "(scale|scaling)(factor)?|factor|gain|multiplier|resolution|divisor|divider|transform",
            "(skalierungs)?faktor|skalierung|multiplikator|aufloe?sung|teiler",
            "fattore(discala)?|scala|moltiplicatore|risoluzione|divisore",
            "facteur(dechelle)?|echelle|multiplicateur|diviseur"),
    OFFSET("offset", "decalage"),
    /** A conversion that a description cannot state. */
    FORMULA("formula|expression", "formel", "formule"),
    UNIT("(eng|engineering|dbus)?units?|uom", "(mass)?einheit", "unita(dimisura)?|ud?m", "unite"),
    RANGE(
            "(value|setting|data|valid)?range|limits",
            "(werte|einstell)?bereich",
            "intervallo|campo|limiti",
            "plage(devaleurs)?|etendue|limites"),
    MIN("min(imum)?(value|wert)?|lowerlimit", "untergrenze", "(valore)?minimo", "(valeur)?mini?(male)?"),
    MAX("max(imum)?(value|wert)?|upperlimit", "obergrenze", "(valore)?massimo", "(valeur)?maxi?(male)?"),
    DEFAULT(
            "(factory)?default(value)?|factorysetting",
            "werkseinstellung|standard(wert)?|vorgabe",
            "(valore)?(predefinito|difabbrica)",
            "(valeur)?(par)?defaut"),
    CHOICES(
            "choices|(possible|allowed)?values|options|enum(eration)?",
            "werte|auswahl",
            "valori|opzioni",
            "valeurs|choix"),
    GROUP("group|category|section|(dbus)?service(name)?", "gruppe|kategorie", "gruppo|categoria", "groupe|categorie"),
    REMARK(
            "remarks?|notes?|comments?",
            "bemerkung(en)?|hinweise?|kommentar",
            "nota|commenti?o?",
            "remarques?|commentaires?");

    private final Pattern headings;

    RegisterRole(String... headings) {
        this.headings = Pattern.compile(String.join("|", headings));
    }

    @Override
    public boolean isHeading(String heading) {
        return headings.matcher(Cells.key(heading)).matches();
    }

    @Override
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
