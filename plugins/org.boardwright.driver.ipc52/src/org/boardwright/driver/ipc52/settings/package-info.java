/** What a card holds and what a file asks of it, as numbers in the card's units and as words. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.boardwright.driver.ipc52.settings;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
