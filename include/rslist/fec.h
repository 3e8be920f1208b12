/** @file
 * The Reed-Solomon functions and tables of librslist-fec, which behaves as Debian's libfec, for a
 * machine that lacks libfec's own `<fec.h>`.
 *
 * A word is data then parity, highest degree first. Threads may share a handle. A decoder corrects
 * e errors and f erasures where 2e + f <= nroots, and returns how many symbols it changed. For any
 * other word, or bad input, it returns -1 and writes nothing. `eras_pos` holds `no_eras` indices
 * into `data`; unless it is NULL it needs room for nroots, as the decoder writes the changed
 * positions there. A codeword gives 0, and the list is neither read nor written. docs/libfec.md
 * lists the differences from libfec. */
#ifndef RSLIST_FEC_H
#define RSLIST_FEC_H

#include <rslist/export.h>

#ifdef __cplusplus
extern "C" {
#endif

/** A code over GF(2^symsize), symsize <= 8, of length 2^symsize - 1 - pad, whose generator has the
 * roots x^(prim * (fcr + i)) for 0 <= i < nroots. NULL if the parameters make no such code. */
RSLIST_API void* init_rs_char(int symsize, int gfpoly, int fcr, int prim, int nroots, int pad);
/** Writes the nroots parity symbols of `data`, of which it reads only the low symsize bits. */
RSLIST_API void encode_rs_char(void* rs, unsigned char* data, unsigned char* parity);
/** Corrects the word `data` in place. */
RSLIST_API int decode_rs_char(void* rs, unsigned char* data, int* eras_pos, int no_eras);
/** Frees a handle that no thread is using, or does nothing for NULL. */
RSLIST_API void free_rs_char(void* rs);

/** As init_rs_char(), for symsize <= 16. */
RSLIST_API void* init_rs_int(int symsize, int gfpoly, int fcr, int prim, int nroots, int pad);
/** As encode_rs_char(), for a handle from init_rs_int(). */
RSLIST_API void encode_rs_int(void* rs, unsigned int* data, unsigned int* parity);
/** As decode_rs_char(), for a handle from init_rs_int(). */
RSLIST_API int decode_rs_int(void* rs, unsigned int* data, int* eras_pos, int no_eras);
/** As free_rs_char(), for a handle from init_rs_int(). */
RSLIST_API void free_rs_int(void* rs);

/** Encodes the CCSDS (255,223) code in the conventional basis, shortened by 0 to 222 symbols. With
 * any other pad the parity is 0 and decoding fails. */
RSLIST_API void encode_rs_8(unsigned char* data, unsigned char* parity, int pad);
/** Corrects a word of that code in place. */
RSLIST_API int decode_rs_8(unsigned char* data, int* eras_pos, int no_eras, int pad);

/** As encode_rs_8(), in the dual basis. */
RSLIST_API void encode_rs_ccsds(unsigned char* data, unsigned char* parity, int pad);
/** As decode_rs_8(), in the dual basis. */
RSLIST_API int decode_rs_ccsds(unsigned char* data, int* eras_pos, int no_eras, int pad);

/* NOLINTBEGIN(readability-identifier-naming): libfec's names */
/** A byte from the conventional basis to the dual one. */
RSLIST_API extern unsigned char Taltab[256];
/** A byte from the dual basis to the conventional one. */
RSLIST_API extern unsigned char Tal1tab[256];
/** The powers of x in the CCSDS field. */
RSLIST_API extern unsigned char CCSDS_alpha_to[256];
/** The logarithms in that field; 255 for 0. */
RSLIST_API extern unsigned char CCSDS_index_of[256];
/** The logarithms of the generator's coefficients. */
RSLIST_API extern unsigned char CCSDS_poly[33];
/* NOLINTEND(readability-identifier-naming) */

#ifdef __cplusplus
}
#endif

#endif
