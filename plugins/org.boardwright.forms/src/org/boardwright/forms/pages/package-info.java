/** Describes the page of each kind of block as data, and fills it from a snapshot of the project. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.boardwright.forms.pages;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
