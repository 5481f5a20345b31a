/* All text inside the program is UTF-8, whatever the locale or the file. */
#ifndef BINSTEP_BASE_UTF8_H
#define BINSTEP_BASE_UTF8_H

#include <stdbool.h>
#include <stdint.h>

#define UTF8_INVALID UINT32_MAX

/* Decodes the character at *string and steps over it. A stray byte gives UTF8_INVALID. */
uint32_t utf8_next(const char **string);
/* Writes one character and a NUL; returns its length. */
int utf8_encode(uint32_t code, char bytes[5]);
/* False for what could command a terminal, reorder its text or break an XML file. */
bool utf8_is_printable(uint32_t code);
/* In place: tabs and line ends become spaces, and all else unprintable becomes '?'.
 * Readers pass every name through this, so later code may print names as they are. */
char *utf8_make_printable(char *string);

#endif
