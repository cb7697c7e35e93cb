/** The commands that plan, download and sign off, and that show what is on record. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.boardwright.cli.download;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
