/** A board's values beside its form, and taking them into the text. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.boardwright.forms.online;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
