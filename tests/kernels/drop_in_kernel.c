/* CTest runs this with a bad RSLIST_KERNEL, which the drop-in has no way to report. The argument
 * says which function comes first in the process. */
#include <rslist/fec.h>

#include <string.h>

enum { PARITY = 32, PAD = 222 };

int main(int count, char** arguments) {
    /* The codeword of the message 1 is the generator. These are its first coefficients. */
    const unsigned char generator[] = {0x01, 0x5b, 0x7f, 0x56, 0x10, 0x1e, 0x0d, 0xeb, 0x61};
    unsigned char word[1 + PARITY] = {1};
    if (count > 1 && strcmp(arguments[1], "init") == 0) {
        void* rs = init_rs_char(8, 0x187, 112, 11, PARITY, PAD);
        encode_rs_char(rs, word, word + 1);
        free_rs_char(rs);
    } else {
        encode_rs_8(word, word + 1, PAD);
    }
    word[3] ^= 1U;
    return decode_rs_8(word, NULL, 0, PAD) == 1 && memcmp(word, generator, sizeof generator) == 0
               ? 0
               : 1;
}
