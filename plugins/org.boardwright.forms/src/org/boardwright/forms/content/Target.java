package org.boardwright.forms.content;

import org.boardwright.dsl.edit.Part;
import org.boardwright.model.StatementKey;

/** One value of one statement, whether or not the file has it. */
public record Target(StatementKey statement, Part part) {}
