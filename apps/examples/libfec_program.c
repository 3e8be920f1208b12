/* A program written for libfec. Nothing here knows of rslist: link it with -lrslist-fec in place of
 * -lfec, or run it with LD_PRELOAD=librslist-fec.so. */
#include <fec.h>

#include <stdio.h>
#include <string.h>

enum { N = 204, K = 188, PARITY = N - K };

int main(void) {
    void* rs = init_rs_char(8, 0x11d, 0, 1, PARITY, 255 - N);
    if (rs == NULL) {
        return 1;
    }
    unsigned char sent[N] = "A DVB transport packet";
    encode_rs_char(rs, sent, sent + K);

    /* Two erasures and three errors. */
    unsigned char word[N];
    for (int i = 0; i < N; ++i) {
        word[i] = (unsigned char)(i % 50 == 0 ? ~sent[i] : sent[i]);
    }
    int positions[PARITY] = {0, 50};
    const int changed = decode_rs_char(rs, word, positions, 2);
    free_rs_char(rs);

    for (int i = 0; i < changed; ++i) {
        printf("Corrected byte %d.\n", positions[i]);
    }
    return changed == 5 && memcmp(word, sent, N) == 0 ? 0 : 1;
}
