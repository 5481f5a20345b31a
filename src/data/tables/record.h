/* The records of a text table: its lines, joined where a quoted cell holds a line break. */
#ifndef BINSTEP_DATA_TABLES_RECORD_H
#define BINSTEP_DATA_TABLES_RECORD_H

#include "data/tables/sheet.h"

/* Hands each record to the sheet, as one line with the number of its first. */
bool records_read(struct sheet *sheet, struct input *input, struct error *error);

#endif
