#include "data/tables/sheet.h"

#include "data/tables/binary.h"
#include "data/tables/record.h"
#include "data/tables/xlsx.h"

bool sheet_read(struct sheet *sheet, struct error *error)
{
    struct input *input = input_open(sheet->path, sheet->progress, error);
    if (!input) {
        sheet->is_binary = explain_binary(sheet->path, error);
        return false;
    }
    sheet->is_workbook = input_member(input, "xl/workbook.xml") != NULL;
    const char *head = input_head(input);
    bool ok;
    if (sheet->is_workbook) {
        ok = xlsx_read(sheet, input, error);
    } else if (sheet->wanted) {
        ok = failure_at(error, sheet->path, 0, "is not an xlsx workbook; leave out --sheet");
    } else if (starts_with(head, "<?xml") || starts_with(head, "<!") ||
               starts_with(head, "<html")) {
        ok = failure_at(error, sheet->path, 1,
                        "is XML or a web page, not a table; the model comes first, then the table");
    } else {
        ok = records_read(sheet, input, error);
        sheet->assumed_windows = input_assumed_windows(input);
    }
    input_close(input);
    return ok;
}
