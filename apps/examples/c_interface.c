/* List and soft decoding from C, on the code that init_rs_char(8, 0x187, 112, 11, 32, 0) makes. */
#include <rslist/rslist.h>

#include <stdio.h>
#include <string.h>

enum { N = 255, K = 223, BITS = 8 };

/* 17 errors are one more than libfec corrects. */
static int list_decode(rslist_codec* codec, const unsigned char* sent) {
    unsigned char word[N];
    for (size_t i = 0; i < N; ++i) {
        word[i] = (unsigned char)(sent[i] ^ (i % 15 == 0 ? i + 1 : 0));
    }
    if (rslist_list(codec, word, N, NULL, 0) != RSLIST_OK) {
        return 0;
    }
    for (size_t i = 0; i < rslist_codec_result(codec, 0)->candidate_count; ++i) {
        printf("Candidate %zu has %zu errors.\n", i, rslist_codec_candidate(codec, 0, i)->errors);
    }
    return rslist_decode(codec, word, N, NULL, 0) == RSLIST_OK && memcmp(word, sent, N) == 0;
}

/* One bit in each of 20 bytes is wrong, but the demodulator was unsure of those. */
static int soft_decode(rslist_codec* codec, const unsigned char* sent) {
    float llr[N * BITS];
    for (int i = 0; i < N * BITS; ++i) {
        const int bit = (sent[i / BITS] >> (BITS - 1 - i % BITS)) & 1;
        llr[i] = (bit == 0 ? 1.0F : -1.0F) * (i % 102 == 0 ? -0.2F : 8.0F);
    }
    const rslist_soft soft = {.values = llr, .count = sizeof llr / sizeof *llr};
    unsigned char word[N];
    if (rslist_decode_soft(codec, &soft, word, N, NULL, 0) != RSLIST_OK) {
        return 0;
    }
    const rslist_result* result = rslist_codec_result(codec, 0);
    printf("Soft decoding corrected %zu errors, with confidence %.3f.\n", result->errors,
           result->confidence);
    return memcmp(word, sent, N) == 0;
}

int main(void) {
    unsigned char sent[N] = "The message is the first 223 bytes of the word.";
    rslist_codec* codec = NULL;
    if (rslist_codec_from_libfec(8, 0x187, 112, 11, N - K, 0, NULL, &codec) != RSLIST_OK ||
        rslist_encode(codec, sent, K, sent, N) != RSLIST_OK) {
        fprintf(stderr, "%s\n", rslist_last_error());
        rslist_codec_free(codec);
        return 1;
    }
    const int right = list_decode(codec, sent) && soft_decode(codec, sent);
    rslist_codec_free(codec);
    return right ? 0 : 1;
}
