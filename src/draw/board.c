#include "draw/board.h"

#include "base/memory.h"

struct board board_create(int width, int height)
{
    int stride = width + 2, cells = stride * (height + 2);
    struct board_cell *spots = NEW(struct board_cell, cells);
    for (int cell = 0; cell < cells; cell++)
        spots[cell].is_border = cell < stride || cell >= cells - stride || (cell + 1) % stride < 2;
    return (struct board){width, height, cells, {-stride, 1, stride, -1}, spots, 0};
}

void board_set_box(struct board *board, struct label_box box, bool is_there)
{
    struct board_cell *first = &board->spots[board_cell(board, box.x, box.y)];
    for (int x = 0; x < box.width; x++)
        first[x].is_box = is_there;
    first[-1].flanks_box = first[box.width].flanks_box = is_there;
}

void board_lay(struct board *board, const struct wire *wire)
{
    for (int i = 0; i < wire->length; i++) {
        struct board_cell *spot = &board->spots[wire->legs[i].cell];
        if (!spot->arms || spot->net == wire->net) {
            spot->net = (short)wire->net;
            spot->arms |= (unsigned char)leg_arms(wire->legs[i]);
            spot->is_head |= i == wire_head(wire);
        } else if (!spot->is_crossed) {
            spot->crossing_net = (short)wire->net;
            spot->is_crossed = true;
            board->crossings++;
        }
    }
}

void board_lift(struct board *board, const struct wire *wire)
{
    for (int i = 0; i < wire->length; i++) {
        struct board_cell *spot = &board->spots[wire->legs[i].cell];
        if (!spot->is_crossed) {
            spot->arms = 0;
            spot->is_head = false;
            continue;
        }
        if (spot->net == wire->net) {
            spot->net = spot->crossing_net;
            spot->arms ^= UPRIGHT_ARMS | LEVEL_ARMS;
        }
        spot->is_crossed = false;
        board->crossings--;
    }
}
