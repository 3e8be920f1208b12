/* A C program on a drop-in: on librslist-fec, or with KA9Q on librslist-fec-ka9q. It links the
 * tables, and tells the two apart. WITH_RSLIST uses the C interface beside it. */
#ifdef KA9Q
#include <rslist/fec_ka9q.h>
typedef int Symbol;
enum { OFFSET = 241, LISTED = 2 };
#else
#include <rslist/fec.h>
typedef unsigned Symbol;
enum { OFFSET = 0, LISTED = 1 };
#endif
#ifdef WITH_RSLIST
#include <rslist/rslist.h>
#endif

#include <stdio.h>

static int failures = 0;

static void check(int holds, const char* what) {
    if (!holds) {
        fprintf(stderr, "Wrong: %s\n", what);
        ++failures;
    }
}

static void check_positions(void) {
    void* rs = init_rs_int(8, 0x11d, 0, 1, 4, 241);
    Symbol word[] = {0, 1, 2, 0xff, 4, 5, 6, 7, 8, 9, 0xf0, 0x9f, 0x84, 0xea};
    int positions[4] = {OFFSET + 5, OFFSET + 3};
    check(decode_rs_int(rs, word, positions, 2) == LISTED, "the count");
    check(word[3] == 3 && positions[0] == OFFSET + 3, "the correction");
    free_rs_int(rs);
    /* Inside, this is an exception, which must find its handler however the library is linked. */
    check(init_rs_char(8, 0x11b, 0, 1, 4, 0) == NULL, "a polynomial that is not primitive");
}

/* The codeword of the message 1 is the generator. */
static void check_tables(void) {
    enum { PARITY = 32, PAD = 222 };
    unsigned char conventional[1 + PARITY] = {1};
    unsigned char dual[1 + PARITY] = {0};
    dual[0] = Taltab[1];
    encode_rs_8(conventional, conventional + 1, PAD);
    encode_rs_ccsds(dual, dual + 1, PAD);
    for (int i = 0; i <= PARITY; ++i) {
        check(Taltab[conventional[i]] == dual[i], "Taltab");
        check(Tal1tab[dual[i]] == conventional[i], "Tal1tab");
        check(CCSDS_alpha_to[CCSDS_poly[PARITY - i]] == conventional[i], "CCSDS_alpha_to");
        check(CCSDS_index_of[conventional[i]] == CCSDS_poly[PARITY - i], "CCSDS_index_of");
    }
#ifdef WITH_RSLIST
    rslist_codec* codec = NULL;
    check(rslist_codec_named("ccsds", PAD, NULL, &codec) == RSLIST_OK, "the codec");
    dual[0] ^= 1U;
    check(rslist_decode(codec, dual, sizeof dual, NULL, 0) == RSLIST_OK && dual[0] == Taltab[1],
          "its correction");
    rslist_codec_free(codec);
#endif
}

int main(void) {
    check_positions();
    check_tables();
    return failures == 0 ? 0 : 1;
}
