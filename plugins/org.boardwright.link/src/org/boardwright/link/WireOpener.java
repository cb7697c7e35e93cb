package org.boardwright.link;

/** Opens the wire that the settings name. */
@FunctionalInterface
public interface WireOpener {
    Wire open(LineSettings settings) throws LinkException;
}
