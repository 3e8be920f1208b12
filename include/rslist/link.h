/** @file
 * The C interface (C99) of a link as in CCSDS 131.0-B. docs/links.md is the guide, and the rules at
 * the top of rslist.h hold here too. Each frame goes through these steps:
 *
 *     message -> Reed-Solomon frame -> randomiser -> marker in front -> NRZ-M -> inner code
 *
 * Later versions add members at the end of rslist_link, rslist_frame and rslist_totals. */
#ifndef RSLIST_LINK_H
#define RSLIST_LINK_H

/* NOLINTBEGIN(modernize-*,readability-identifier-naming): this is C. */
#include <rslist/export.h>
#include <rslist/rslist.h>

#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

/** The convolutional code of constraint length 7, by the order and the signs of its two outputs.
 * Bit i of a polynomial taps the input of i steps ago, and a minus inverts that output. */
typedef enum rslist_inner {
    RSLIST_INNER_NONE,
    RSLIST_INNER_CCSDS,              /**< 79, -109. */
    RSLIST_INNER_CCSDS_UNINVERTED,   /**< 79, 109. */
    RSLIST_INNER_NASA_DSN,           /**< -109, 79. */
    RSLIST_INNER_NASA_DSN_UNINVERTED /**< 109, 79. */
} rslist_inner;

/** The punctured codes send 79 and 109 with neither inverted, so they need one of the CCSDS codes.
 */
typedef enum rslist_rate {
    RSLIST_RATE_1_2,
    RSLIST_RATE_2_3,
    RSLIST_RATE_3_4,
    RSLIST_RATE_5_6,
    RSLIST_RATE_7_8
} rslist_rate;

/** The sequence that is added to each frame, from its start. */
typedef enum rslist_randomiser {
    RSLIST_RANDOMISER_CCSDS,    /**< Of period 255 bits, from ff 48 0e c0. */
    RSLIST_RANDOMISER_CCSDS_17, /**< Of period 131071 bits, from 1c 71 b9 1b. */
    RSLIST_RANDOMISER_NONE
} rslist_randomiser;

/** What the two ends agree on, besides a Reed-Solomon code over GF(2^8). Start from
 * RSLIST_LINK_INIT. */
typedef struct rslist_link {
    size_t size;          /**< Of this struct, as the program was built. */
    size_t depth;         /**< Interleaved words in a frame; at first 1. */
    uint64_t marker;      /**< At first 0x1acffc1d. The most significant bit goes first. */
    unsigned marker_bits; /**< From 16 to 64; at first 32. */
    int inner;            /**< An rslist_inner. */
    int rate;             /**< An rslist_rate. */
    int randomiser;       /**< An rslist_randomiser. */
    int differential;     /**< Non-zero for NRZ-M: a 1 changes the level. */
    int qpsk;             /**< Non-zero if a receiver's values are I, Q pairs, in any rotation. */
} rslist_link;

/** Initialises an rslist_link to the defaults. */
#define RSLIST_LINK_INIT                                                                           \
    { sizeof(rslist_link), 1, 0x1acffc1d, 32, 0, 0, 0, 0, 0 }

/* ---- Transmitting ---- */

/** Turns messages into channel bits, one a byte. It takes one call at a time. */
typedef struct rslist_transmitter rslist_transmitter;

/** A transmitter with its own copy of `code` and `link`, which may be NULL for the defaults. */
RSLIST_API rslist_status rslist_transmitter_new(const rslist_code* code, const rslist_link* link,
                                                rslist_transmitter** transmitter);

/** Frees a transmitter, or does nothing for NULL. */
RSLIST_API void rslist_transmitter_free(rslist_transmitter* transmitter);

/** Bytes in the message of a frame; 0 for NULL. */
RSLIST_API size_t rslist_transmitter_message_length(const rslist_transmitter* transmitter);

/** Sends any whole number of messages, as frames back to back. `*bits` then points to `*count`
 * channel bits, which the transmitter owns until its next push or flush. */
RSLIST_API rslist_status rslist_transmitter_push(rslist_transmitter* transmitter,
                                                 const uint8_t* messages, size_t length,
                                                 const uint8_t** bits, size_t* count);

/** Ends the stream. If it has frames and an inner code, this gives the channel bits of six more
 * zeros. The next push starts a new stream. */
RSLIST_API rslist_status rslist_transmitter_flush(rslist_transmitter* transmitter,
                                                  const uint8_t** bits, size_t* count);

/* ---- Receiving ---- */

/** Finds and decodes the frames of an endless stream, at any scale and of either sign, in memory
 * that does not grow. It takes one call at a time. */
typedef struct rslist_receiver rslist_receiver;

/** The count of errors of a word that is not decoded. */
#define RSLIST_NOT_DECODED SIZE_MAX

/** A frame that was found, decoded or not. */
typedef struct rslist_frame {
    int status;             /**< RSLIST_OK or RSLIST_FAILED. */
    int rescued;            /**< 1 if Viterbi and unique decoding alone would have lost it. */
    int inverted;           /**< 1 if a positive value stood for 0. Always 0 under NRZ-M. */
    uint64_t offset;        /**< The values of the stream that come before the marker's first. */
    const uint8_t* message; /**< If it failed, only the best guess. */
    size_t message_length;  /**< In bytes. */
    const uint8_t* words;   /**< The Reed-Solomon frame, with parity and without the randomiser. */
    size_t words_length;    /**< In bytes. */
    const size_t* errors;   /**< For each word, the symbols that differ from the first pass. */
    size_t depth;           /**< The number of those counts. */
    double ebn0;            /**< An estimate, in dB. Eb leaves the marker out. */
} rslist_frame;

/** What a receiver has seen since it was made. */
typedef struct rslist_totals {
    uint64_t values;         /**< Channel values taken. */
    uint64_t frames_found;   /**< Decoded or not. */
    uint64_t frames_decoded; /**< Those with the status RSLIST_OK. */
    uint64_t frames_rescued; /**< Those of them that the first pass would have lost. */
} rslist_totals;

/** A receiver with its own copy of `code`, `link` and `options`; the last two may be NULL for the
 * defaults. Of the options it heeds effort, crc, accept and max_false_accept, and
 * RSLIST_MODE_UNIQUE makes it the standard receiver. Their depth must be 0 or the link's.
 * 0 threads means one for each CPU; with more than 1, `accept` may be called from several at once.
 */
RSLIST_API rslist_status rslist_receiver_new(const rslist_code* code, const rslist_link* link,
                                             const rslist_options* options, size_t threads,
                                             rslist_receiver** receiver);

/** Frees a receiver, or does nothing for NULL. */
RSLIST_API void rslist_receiver_free(rslist_receiver* receiver);

/** Takes the next values, any number of them, and keeps the frames that they complete for
 * rslist_receiver_frame. A frame that fails is no error. The kind must be samples or LLRs, and
 * neither it nor the sign matters. 0, NaN and infinity say nothing. */
RSLIST_API rslist_status rslist_receiver_push(rslist_receiver* receiver, const rslist_soft* values);

/** Ends the stream, and keeps the frames that waited for more values. The next push starts a new
 * stream, whose offsets count on. */
RSLIST_API rslist_status rslist_receiver_flush(rslist_receiver* receiver);

/** Frame `index` of the last push or flush, or NULL past the last. The receiver owns it until its
 * next push or flush. */
RSLIST_API const rslist_frame* rslist_receiver_frame(const rslist_receiver* receiver, size_t index);

/** Its totals, which it owns and keeps up to date; NULL for NULL. */
RSLIST_API const rslist_totals* rslist_receiver_totals(const rslist_receiver* receiver);

/** While no frame has decoded, looks for another basis, randomiser or inner convention under which
 * a stretch of the stream does decode. It points `*code` and `*link` to what it finds, which the
 * receiver owns until this is next called, or sets both to NULL and returns RSLIST_FAILED. */
RSLIST_API rslist_status rslist_receiver_likelier_link(rslist_receiver* receiver,
                                                       const rslist_code** code,
                                                       const rslist_link** link);

#ifdef __cplusplus
}
#endif
/* NOLINTEND(modernize-*,readability-identifier-naming) */

#endif
