/* Workbooks in Office Open XML. */
#ifndef BINSTEP_DATA_TABLES_XLSX_H
#define BINSTEP_DATA_TABLES_XLSX_H

#include "data/tables/sheet.h"

/* `archive` is the open workbook, and serves to find its parts. */
bool xlsx_read(struct sheet *sheet, const struct input *archive, struct error *error);

#endif
