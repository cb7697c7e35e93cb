/** Reads single words: numbers, texts, choices and units, with guesses at what a wrong one meant. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.boardwright.dsl.values;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
