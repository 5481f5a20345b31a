/* The order of a heatmap's rows and columns. */
#include "support.h"

#include "base/memory.h"
#include "draw/picture/seriation.h"

#define KINDS 4

struct table {
    int rows, columns;
    int *row_kinds, *column_kinds, *row_order, *column_order;
    float *cells;
};

/* A cell is on where its row and column are of one kind, but for a share of noise. */
static struct table planted(uint64_t seed, int rows, int columns, double noise)
{
    struct table table = {rows,
                          columns,
                          NEW(int, rows),
                          NEW(int, columns),
                          NEW(int, rows),
                          NEW(int, columns),
                          NEW(float, (rows) * (columns))};
    for (int row = 0; row < rows; row++)
        table.row_kinds[row] = random_below(&seed, KINDS);
    for (int column = 0; column < columns; column++)
        table.column_kinds[column] = random_below(&seed, KINDS);
    for (int i = 0; i < rows * columns; i++) {
        bool is_on = table.row_kinds[i / columns] == table.column_kinds[i % columns];
        table.cells[i] = random_unit(&seed) < noise ? 0.5F : (float)is_on;
    }
    return table;
}

static bool order(struct table *table, struct progress *progress)
{
    return order_by_likeness(table->cells, table->rows, table->columns, table->row_order,
                             table->column_order, progress);
}

static void table_free(struct table *table)
{
    free(table->row_kinds);
    free(table->column_kinds);
    free(table->row_order);
    free(table->column_order);
    free(table->cells);
}

/* Also checks that every line comes once. */
static int count_runs(const int *order, const int *kinds, int count)
{
    bool *seen = NEW(bool, count);
    int runs = 0;
    for (int i = 0; i < count; i++) {
        assert_false(seen[order[i]]);
        seen[order[i]] = true;
        runs += i == 0 || kinds[order[i]] != kinds[order[i - 1]];
    }
    free(seen);
    return runs;
}

static void planted_kinds_come_together(void **state)
{
    (void)state;
    static const int sizes[][2] = {{60, 115}, {10000, 100}, {100, 10000}};
    for (int i = 0; i < COUNT_OF(sizes); i++) {
        struct table table = planted((uint64_t)i + 1, sizes[i][0], sizes[i][1], 0.1);
        assert_true(order(&table, NULL));
        assert_int_equal(count_runs(table.row_order, table.row_kinds, table.rows), KINDS);
        assert_int_equal(count_runs(table.column_order, table.column_kinds, table.columns), KINDS);
        table_free(&table);
    }
}

static void a_gradient_is_sorted_from_on_to_off(void **state)
{
    (void)state;
    const float cells[] = {0.3F, 1, 0, 0.8F, 0.1F, 0.55F, 0.8F};
    int rows[7], column;
    assert_true(order_by_likeness(cells, 7, 1, rows, &column, NULL));
    assert_memory_equal(rows, ((int[]){1, 3, 6, 5, 0, 4, 2}), sizeof rows);
    assert_true(order_by_likeness(cells, 0, 0, rows, &column, NULL));
}

static bool refuse(void *context, const char *task, double fraction)
{
    (void)context, (void)task, (void)fraction;
    return false;
}

static void a_cancelled_order_is_still_whole(void **state)
{
    (void)state;
    struct table table = planted(7, 5000, 200, 0.1);
    assert_false(order(&table, &(struct progress){.show = refuse}));
    assert_true(count_runs(table.row_order, table.row_kinds, table.rows) > KINDS);
    assert_true(count_runs(table.column_order, table.column_kinds, table.columns) > KINDS);
    table_free(&table);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(planted_kinds_come_together),
        cmocka_unit_test(a_gradient_is_sorted_from_on_to_off),
        cmocka_unit_test(a_cancelled_order_is_still_whole),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
