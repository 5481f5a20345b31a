#include "data/tables/number.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "base/text.h"

/* NP is cBioPortal's "not profiled", and Filtered is Spectronaut's word. */
#define MISSING "NA|NaN|null|#N/A|N/A|n.a.|<NA>|None|-nan|-|--|.|?|NP|Filtered"
#define MONTHS "Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Sept|Oct|Nov|Dec"

/* The length of a thousands mark that starts at `at`, or 0. */
static size_t group_mark(const char *at, char decimal_mark)
{
    if (*at == (decimal_mark == '.' ? ',' : '.') || *at == ' ' || *at == '\'')
        return 1;
    return starts_with(at, "\u00a0") ? 2 : starts_with(at, "\u202f") ? 3 : 0;
}

/* Rewrites the cell in C's notation, which strtod() then checks and converts. */
static double parse(const char *at, char decimal_mark)
{
    char plain[400], *out = plain, *end;
    if (strlen(at) >= sizeof plain)
        return NAN;
    if (*at == '-' || *at == '+' || starts_with(at, "−")) {
        *out++ = *at == '+' ? '+' : '-';
        at += *at & 0x80 ? strlen("−") : 1;
    }
    size_t digits = strspn(at, DIGITS), mark;
    bool may_group = digits >= 1 && digits <= 3 && *at != '0', grouped = false;
    for (;; at += mark, grouped = true) {
        for (; *at >= '0' && *at <= '9'; at++)
            *out++ = *at;
        mark = may_group ? group_mark(at, decimal_mark) : 0;
        if (!mark || strspn(at + mark, DIGITS) != 3)
            break;
    }
    if (*at == decimal_mark) {
        *out++ = '.';
        at++;
    }
    size_t rest = strspn(at, grouped ? DIGITS : DIGITS "eE+-");
    if (at[rest])
        return NAN;
    memcpy(out, at, rest + 1);
    double value = strtod(plain, &end);
    return end > plain && !*end && isfinite(value) ? value : NAN;
}

/* Most cells are a few digits with perhaps a point. Up to 15 digits, one division is exact. */
static bool read_simple(const char *cell, struct parsed_cell *reading)
{
    const char *start = cell + (*cell == '-'), *at = start, *point = NULL;
    long long digits = 0, divisor = 1;
    for (; *at && at - start < 15; at++) {
        if (*at == '.' && !point) {
            point = at;
        } else if (*at >= '0' && *at <= '9') {
            digits = digits * 10 + (*at - '0');
            divisor *= point ? 10 : 1;
        } else {
            return false;
        }
    }
    if (*at || at - start == (point != NULL))
        return false;
    double whole = (double)(start > cell ? -digits : digits);
    bool may_group = divisor == 1000 && point > start && point - start <= 3 && *start != '0';
    *reading = (struct parsed_cell){CELL_NUMBER, whole / (double)divisor,
                                    !point || may_group ? whole : NAN};
    return true;
}

struct parsed_cell number_read(const char *cell)
{
    struct parsed_cell reading = {CELL_MISSING, NAN, NAN};
    if (!*cell || read_simple(cell, &reading) || is_one_of(cell, MISSING))
        return reading;
    reading.with_point = parse(cell, '.');
    reading.with_comma = parse(cell, ',');
    reading.kind = isnan(reading.with_point) && isnan(reading.with_comma) ? CELL_TEXT : CELL_NUMBER;
    return reading;
}

double number_guess(const char *cell)
{
    struct parsed_cell reading = number_read(cell);
    return isnan(reading.with_point) ? reading.with_comma : reading.with_point;
}

static bool is_day_and_month(const char *cell)
{
    char day[3], month[5];
    int end = 0;
    if (sscanf(cell, "%2[0-9]%*1[-. ]%4[A-Za-z]%n", day, month, &end) == 2)
        return is_one_of(month, MONTHS) && (!cell[end] || cell[end] == '-');
    /* The day has two digits here, and so Oct-4 stays a protein. */
    return sscanf(cell, "%4[A-Za-z]-%2[0-9]%n", month, day, &end) == 2 && !cell[end] &&
           strlen(day) == 2 && is_one_of(month, MONTHS);
}

static bool is_full_date(const char *cell)
{
    char first[5], second[3], third[5];
    int end = 0;
    return sscanf(cell, "%4[0-9]%*1[-./]%2[0-9]%*1[-./]%4[0-9]%n", first, second, third, &end) ==
               3 &&
           (!cell[end] || cell[end] == ' ') && (strlen(first) == 4 || strlen(third) == 4);
}

bool looks_like_date(const char *cell)
{
    bool may_be = (*cell >= '0' && *cell <= '9') || (strlen(cell) == 6 && cell[3] == '-');
    return may_be && strpbrk(cell, "-./ ") && (is_day_and_month(cell) || is_full_date(cell));
}

value_t value_in_cell(const char *cell)
{
    struct parsed_cell reading = number_read(cell);
    double number = isnan(reading.with_point) ? reading.with_comma : reading.with_point;
    if (number == 1 || is_one_of(cell, "true|on|yes"))
        return ON;
    return number == 0 || is_one_of(cell, "false|off|no") ? OFF : NA;
}
