/* SHA-256, as FIPS 180-4 gives it. None of our libraries offers it to its callers. */
#include "export/html_digest.h"

#include <math.h>
#include <stdint.h>
#include <string.h>

#include "base/memory.h"

#define ROUNDS 64
#define BLOCK 64
#define WORDS 8

struct hash {
    uint32_t state[WORDS], constants[ROUNDS];
};

static bool is_prime(int number)
{
    for (int divisor = 2; divisor * divisor <= number; divisor++)
        if (number % divisor == 0)
            return false;
    return true;
}

static uint32_t fraction_bits(double number)
{
    return (uint32_t)ldexp(number - floor(number), 32);
}

/* The standard's constants are the fractions of the roots of the first primes. */
static struct hash hash_begin(void)
{
    struct hash hash;
    for (int number = 2, found = 0; found < ROUNDS; number++) {
        if (!is_prime(number))
            continue;
        if (found < WORDS)
            hash.state[found] = fraction_bits(sqrt(number));
        hash.constants[found++] = fraction_bits(cbrt(number));
    }
    return hash;
}

static uint32_t turn(uint32_t word, int bits)
{
    return word >> bits | word << (32 - bits);
}

static void hash_block(struct hash *hash, const unsigned char *block)
{
    uint32_t schedule[ROUNDS] = {0}, work[WORDS];
    for (int i = 0; i < BLOCK; i++)
        schedule[i / 4] = schedule[i / 4] << 8 | block[i];
    for (int i = BLOCK / 4; i < ROUNDS; i++) {
        uint32_t early = schedule[i - 15], late = schedule[i - 2];
        schedule[i] = schedule[i - 16] + (turn(early, 7) ^ turn(early, 18) ^ early >> 3) +
                      schedule[i - 7] + (turn(late, 17) ^ turn(late, 19) ^ late >> 10);
    }
    memcpy(work, hash->state, sizeof work);
    for (int i = 0; i < ROUNDS; i++) {
        uint32_t a = work[0], e = work[4];
        uint32_t choice = (e & work[5]) ^ (~e & work[6]);
        uint32_t majority = (a & work[1]) ^ (a & work[2]) ^ (work[1] & work[2]);
        uint32_t mixed = work[7] + (turn(e, 6) ^ turn(e, 11) ^ turn(e, 25)) + choice +
                         hash->constants[i] + schedule[i];
        memmove(work + 1, work, (WORDS - 1) * sizeof *work);
        work[4] += mixed;
        work[0] = mixed + (turn(a, 2) ^ turn(a, 13) ^ turn(a, 22)) + majority;
    }
    for (int i = 0; i < WORDS; i++)
        hash->state[i] += work[i];
}

static void add_base64(struct text *out, const uint32_t state[WORDS])
{
    static const char digits[] = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
    for (int first = 0; first < 32 * WORDS; first += 6) {
        uint32_t digit = 0;
        for (int bit = first; bit < first + 6; bit++)
            digit = digit << 1 | (bit < 32 * WORDS ? state[bit / 32] >> (31 - bit % 32) & 1 : 0);
        text_add_bytes(out, &digits[digit], 1);
    }
    text_add(out, "=");
}

void html_add_digest(struct text *out, const char *source)
{
    size_t length = strlen(source), size = ((length + 8) / BLOCK + 1) * BLOCK;
    unsigned char *padded = memcpy(NEW(unsigned char, size), source, length + 1);
    padded[length] = 0x80;
    for (size_t i = 0; i < 8; i++)
        padded[size - 1 - i] = (unsigned char)((uint64_t)length * 8 >> 8 * i);

    struct hash hash = hash_begin();
    for (size_t done = 0; done < size; done += BLOCK)
        hash_block(&hash, padded + done);
    free(padded);
    text_add(out, "'sha256-");
    add_base64(out, hash.state);
    text_add(out, "'");
}
