/** @file
 * The C interface (C99). docs/integration.md walks through it. link.h adds the transmitter and
 * the receiver of a CCSDS link.
 *
 * A function that returns rslist_status gives RSLIST_OK or a negative value. After an
 * RSLIST_ERROR_ value, rslist_last_error() names the value at fault and the rule, the caller's
 * buffers are as they were, and a handle that the call was to make is NULL. A pointer may be NULL
 * only where its count is 0 or its comment says so. Positions count from 0 in the frame as it is
 * received.
 *
 * Later versions add functions, enumerators, and members at the end of rslist_options,
 * rslist_result and rslist_candidate. A program built today keeps working with them. */
#ifndef RSLIST_RSLIST_H
#define RSLIST_RSLIST_H

/* NOLINTBEGIN(modernize-*,readability-identifier-naming): this is C. */
#include <rslist/export.h>

#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

/** How a call ended. */
typedef enum rslist_status {
    RSLIST_OK = 0,                 /**< Done; for a decoding, every word was decoded. */
    RSLIST_FAILED = -1,            /**< A word has no accepted candidate. */
    RSLIST_AMBIGUOUS = -2,         /**< None failed, but a word's best candidates are tied. */
    RSLIST_ERROR_ARGUMENT = -3,    /**< A parameter breaks a rule. */
    RSLIST_ERROR_LENGTH = -4,      /**< A buffer has the wrong number of elements. */
    RSLIST_ERROR_VALUE = -5,       /**< A symbol or soft value is out of range. */
    RSLIST_ERROR_LIMIT = -6,       /**< The job passes a size, time or memory limit. */
    RSLIST_ERROR_UNSUPPORTED = -7, /**< The mode, solver or kernel cannot do this job. */
    RSLIST_ERROR_MEMORY = -8,      /**< Memory ran out. */
    RSLIST_ERROR_INTERNAL = -9     /**< An unexpected exception, as from a C++ accept callback. */
} rslist_status;

/** A few words on any status. The string is static. */
RSLIST_API const char* rslist_status_text(int status);
/** The message of this thread's last RSLIST_ERROR_ status, or "". Its next one overwrites it. */
RSLIST_API const char* rslist_last_error(void);
/** The library's version, as "major.minor.patch". The string is static. */
RSLIST_API const char* rslist_version(void);
/** The name of a preset, or NULL once `index` passes the last. The string is static. */
RSLIST_API const char* rslist_preset_name(size_t index);

/* ---- Codes ---- */

/** A code and its wire layout. It never changes, so threads may share it. */
typedef struct rslist_code rslist_code;

/** A finite field. */
typedef struct rslist_field {
    uint64_t size;       /**< 2^m for 2 <= m <= 16, or a prime below 2^60. */
    uint64_t polynomial; /**< For 2^m: irreducible, with its top bit. 0 for the usual one. */
} rslist_field;

/** Flags of rslist_code_cyclic and rslist_code_evaluation. */
enum {
    RSLIST_DUAL_BASIS = 1,   /**< Cyclic: symbols are in the CCSDS dual basis. */
    RSLIST_NONSYSTEMATIC = 2 /**< Evaluation: the message is f from degree 0, not k symbols. */
};

/** A preset, such as "ccsds", in either case. */
RSLIST_API rslist_status rslist_code_named(const char* name, rslist_code** code);

/** A cyclic code shortened to n: data then parity, highest degree first. The generator's roots are
 * alpha^(root_step * (first_root + i)). An `alpha` of 0 means x, or a prime's least primitive root.
 */
RSLIST_API rslist_status rslist_code_cyclic(rslist_field field, size_t n, size_t k,
                                            uint64_t first_root, uint64_t root_step, uint64_t alpha,
                                            unsigned flags, rslist_code** code);

/** Symbol i is multipliers[i] * f(points[i]), with deg f < k. There are n distinct points, and n
 * non-zero multipliers or NULL for all ones. */
RSLIST_API rslist_status rslist_code_evaluation(rslist_field field, size_t n, size_t k,
                                                const uint64_t* points, const uint64_t* multipliers,
                                                unsigned flags, rslist_code** code);

/** f(alpha^0) .. f(alpha^(n-1)) in positions of `fold` symbols, decoded in `variables` variables.
 * The message is f from degree 0, and `alpha` is as for rslist_code_cyclic. */
RSLIST_API rslist_status rslist_code_folded(rslist_field field, size_t n, size_t k, size_t fold,
                                            size_t variables, uint64_t alpha, rslist_code** code);

/** Position i holds `variables` symbols: f, f^exponent mod E, ... at points[i]. The message is f
 * from degree 0. `modulus` is the k + 1 coefficients of E from degree 0, or NULL for a fixed E. */
RSLIST_API rslist_status rslist_code_parvaresh_vardy(rslist_field field, size_t positions, size_t k,
                                                     const uint64_t* points, size_t exponent,
                                                     size_t variables, const uint64_t* modulus,
                                                     rslist_code** code);

/** A new code: `full` with leading data symbols taken as 0 and left out, so that `length` remain.
 */
RSLIST_API rslist_status rslist_code_shortened(const rslist_code* full, size_t length,
                                               rslist_code** code);

/** A new code: `full` without the punctured positions and the data positions known to be 0. Both
 * lists index a word of `full`. Shorten first, and omit only once. */
RSLIST_API rslist_status rslist_code_omitting(const rslist_code* full, const size_t* punctured,
                                              size_t punctured_count, const size_t* zeros,
                                              size_t zero_count, rslist_code** code);

/** A new code: `full` with its parity at those n - k positions. */
RSLIST_API rslist_status rslist_code_with_parity(const rslist_code* full, const size_t* positions,
                                                 size_t count, rslist_code** code);

/** A new code: `full` with `mask` XORed onto the end of each word. */
RSLIST_API rslist_status rslist_code_masked(const rslist_code* full, const uint64_t* mask,
                                            size_t count, rslist_code** code);

/** A new code: `full` with position order[i] sent in place i. The message is the data as sent. */
RSLIST_API rslist_status rslist_code_ordered(const rslist_code* full, const size_t* order,
                                             size_t count, rslist_code** code);

/** Layouts that need no list. */
typedef enum rslist_layout {
    RSLIST_LAYOUT_REVERSED,       /**< The last position is sent first. */
    RSLIST_LAYOUT_PARITY_FIRST,   /**< The parity is sent before the data. */
    RSLIST_LAYOUT_MESSAGE_BLOCKS, /**< A frame's message is one word's data after another's. */
    RSLIST_LAYOUT_OTHER_BASIS     /**< The CCSDS dual basis if it was not used, and else not. */
} rslist_layout;

/** A new code: `full` with one rslist_layout applied. */
RSLIST_API rslist_status rslist_code_with_layout(const rslist_code* full, int layout,
                                                 rslist_code** code);

/** Frees a code, or does nothing for NULL. Codes and codecs made from it stay valid. */
RSLIST_API void rslist_code_free(rslist_code* code);

/** Its field; zeros for NULL, as with the next four. */
RSLIST_API rslist_field rslist_code_field(const rslist_code* code);
/** Symbols in a word as it is sent, n. */
RSLIST_API size_t rslist_code_length(const rslist_code* code);
/** Symbols in a message, k. */
RSLIST_API size_t rslist_code_dimension(const rslist_code* code);
/** The least number of positions in which two codewords differ, d. */
RSLIST_API size_t rslist_code_distance(const rslist_code* code);
/** Symbols in one position: 1, except in folded and Parvaresh-Vardy codes. */
RSLIST_API size_t rslist_code_block_size(const rslist_code* code);

/* ---- Codecs ---- */

/** Encodes and decodes frames of one code. It owns scratch memory, so each thread needs its own.
 * A frame is `depth` words interleaved by symbol as in CCSDS; by default it is one word. */
typedef struct rslist_codec rslist_codec;

/** A decoding algorithm, as in rslist::Mode. docs/decoding.md says where each wins. */
typedef enum rslist_mode {
    RSLIST_MODE_AUTO,
    RSLIST_MODE_UNIQUE,
    RSLIST_MODE_GS,
    RSLIST_MODE_WU,
    RSLIST_MODE_SEARCH,
    RSLIST_MODE_KV,
    RSLIST_MODE_FOLDED,
    RSLIST_MODE_PARVARESH_VARDY,
    RSLIST_MODE_OSD
} rslist_mode;

/** An algorithm for the interpolation step, as in rslist::Solver. It changes only speed. */
typedef enum rslist_solver {
    RSLIST_SOLVER_AUTO,
    RSLIST_SOLVER_HANKEL,
    RSLIST_SOLVER_TOEPLITZ,
    RSLIST_SOLVER_APPROXIMANT,
    RSLIST_SOLVER_KOETTER
} rslist_solver;

/** Returns non-zero if one word's message is believable, as a CRC does. The message has `length`
 * of the codec's symbols, and lasts for the call. It must not use the codec that calls it. */
typedef int (*rslist_accept)(const void* message, size_t length, void* context);

/** A check at the end of a message of bytes. docs/layouts.md gives their parameters. */
typedef enum rslist_crc {
    RSLIST_CRC_NONE,
    RSLIST_CRC16_CCSDS, /**< Big-endian. */
    RSLIST_CRC16_CCSDS_LE,
    RSLIST_CRC16_X25, /**< Little-endian, like the next two. */
    RSLIST_CRC16_X25_BE,
    RSLIST_CRC32,
    RSLIST_CRC32_BE,
    RSLIST_CRC32C,
    RSLIST_CRC32C_BE
} rslist_crc;

/** Overwrites the end of `message` with the rslist_crc of the rest of it. */
RSLIST_API rslist_status rslist_write_crc(int crc, uint8_t* message, size_t length);

/** The value of options.effort for an effort from 0 to 4, so that 0 stays the default. */
#define RSLIST_EFFORT(level) ((level) + 1)

/** The radius that asks for the largest one that is cheap and keeps to max_false_accept. */
#define RSLIST_RADIUS_DEFAULT SIZE_MAX

/** How a codec works. Start from RSLIST_OPTIONS_INIT. After `radius`, 0 means the default. */
typedef struct rslist_options {
    size_t size;             /**< Of this struct, as the program was built. */
    size_t radius;           /**< The most errors to correct outside erasures; 0 only detects. */
    size_t depth;            /**< Words in a frame; by default 1. */
    size_t symbol_bytes;     /**< 1, 2, 4 or 8; by default the least that holds the field. */
    int mode;                /**< An rslist_mode. */
    int solver;              /**< An rslist_solver. */
    rslist_accept accept;    /**< If set, only candidates that it accepts can be the result. */
    void* accept_context;    /**< Passed to `accept`. */
    double lambda;           /**< For Koetter-Vardy decoding, from 1 to 256. */
    double max_false_accept; /**< The chance with which noise may pass; by default 1e-9. */
    double max_seconds;      /**< A job with a longer estimate for one word is refused. */
    uint64_t max_memory;     /**< The same for its memory, in bytes. */
    uint64_t seed;           /**< For the random choices of two solvers. It changes no result. */
    int effort;              /**< RSLIST_EFFORT of 0 to 4; by default 2, or 0 with a lambda. */
    int reject_constant;     /**< Non-zero refuses a word that is one symbol over and over. */
    int short_frames;        /**< Non-zero lets a frame and its message lack leading data. */
    int crc;                 /**< The rslist_crc that ends the frame's message. */
    int bursts;              /**< Non-zero says that hard frames came from a Viterbi decoder. */
    int reserved;            /**< Must be 0. */
} rslist_options;

/** Initialises an rslist_options to the defaults. */
#define RSLIST_OPTIONS_INIT                                                                        \
    {                                                                                              \
        sizeof(rslist_options), RSLIST_RADIUS_DEFAULT, 0, 0, 0, 0, NULL, NULL, 0, 0, 0, 0, 0, 0,   \
            0, 0, 0, 0, 0                                                                          \
    }

/** A codec with its own copy of `code` and `options`, which may be NULL for the defaults. */
RSLIST_API rslist_status rslist_codec_new(const rslist_code* code, const rslist_options* options,
                                          rslist_codec** codec);

/** The same for a preset shortened by `pad` symbols. "ccsds" is the code of libfec's
 * decode_rs_ccsds, and "ccsds-conventional" that of decode_rs_8. */
RSLIST_API rslist_status rslist_codec_named(const char* name, size_t pad,
                                            const rslist_options* options, rslist_codec** codec);

/** The same for the code that libfec's init_rs_char makes of these six arguments. In place of
 * init_rs_int, set options->symbol_bytes to sizeof(int). */
RSLIST_API rslist_status rslist_codec_from_libfec(int symsize, int gfpoly, int fcr, int prim,
                                                  int nroots, int pad,
                                                  const rslist_options* options,
                                                  rslist_codec** codec);

/** Frees a codec, or does nothing for NULL. */
RSLIST_API void rslist_codec_free(rslist_codec* codec);

/** Its code, which lives as long as it does; NULL or 0 for NULL, as with the next three. */
RSLIST_API const rslist_code* rslist_codec_code(const rslist_codec* codec);
/** Symbols in a frame: depth * n. */
RSLIST_API size_t rslist_codec_frame_length(const rslist_codec* codec);
/** Symbols in a frame's message: depth * k. */
RSLIST_API size_t rslist_codec_message_length(const rslist_codec* codec);
/** Bytes in each symbol of its buffers: unsigned integers in the machine's byte order. */
RSLIST_API size_t rslist_codec_symbol_bytes(const rslist_codec* codec);

/* ---- Encoding and decoding. Lengths count symbols. ---- */

/** Writes the frame that carries `message`. The two may overlap. */
RSLIST_API rslist_status rslist_encode(rslist_codec* codec, const void* message,
                                       size_t message_length, void* frame, size_t frame_length);

/** Writes the message of a frame of codewords, and corrects nothing. The two may overlap. */
RSLIST_API rslist_status rslist_extract_message(rslist_codec* codec, const void* frame,
                                                size_t frame_length, void* message,
                                                size_t message_length);

/** Corrects each word in place to its closest accepted codeword within the radius, and leaves
 * alone those that fail or are ambiguous. Erasures may come in any order, and may repeat. */
RSLIST_API rslist_status rslist_decode(rslist_codec* codec, void* frame, size_t frame_length,
                                       const size_t* erasures, size_t erasure_count);

/** Finds every codeword within the radius of each word, for rslist_codec_candidate. */
RSLIST_API rslist_status rslist_list(rslist_codec* codec, const void* frame, size_t frame_length,
                                     const size_t* erasures, size_t erasure_count);

/** What soft values mean. docs/soft-decoding.md describes each. */
typedef enum rslist_soft_kind {
    RSLIST_SOFT_LLR,           /**< A log-likelihood ratio a bit, most significant bit first. */
    RSLIST_SOFT_SAMPLES,       /**< The same at an unknown scale. */
    RSLIST_SOFT_PROBABILITIES, /**< For each symbol, q numbers in proportion to probabilities. */
    RSLIST_SOFT_POWERS,        /**< For each symbol, q tone powers at an unknown scale. */
    RSLIST_SOFT_RELIABILITIES  /**< For each symbol of a frame, one number; larger is surer. */
} rslist_soft_kind;

/** The type of soft values. */
typedef enum rslist_soft_format {
    RSLIST_FORMAT_F32, /**< float */
    RSLIST_FORMAT_F64, /**< double */
    RSLIST_FORMAT_I8,  /**< int8_t */
    RSLIST_FORMAT_U8,  /**< uint8_t, offset by 128 */
    RSLIST_FORMAT_I16  /**< int16_t */
} rslist_soft_format;

/** What a demodulator says about a frame, in the order in which the frame is sent. */
typedef struct rslist_soft {
    const void* values; /**< The caller's array. */
    size_t count;       /**< Of values. */
    int kind;           /**< An rslist_soft_kind. */
    int format;         /**< An rslist_soft_format. */
    int positive;       /**< The bit, 0 or 1, that a positive LLR or sample stands for. */
} rslist_soft;

/** Writes the likeliest accepted codeword of each word that decodes to `frame`. That is read only
 * for reliabilities, whose symbols it holds. */
RSLIST_API rslist_status rslist_decode_soft(rslist_codec* codec, const rslist_soft* soft,
                                            void* frame, size_t frame_length,
                                            const size_t* erasures, size_t erasure_count);

/** Finds the candidates of each word, for rslist_codec_candidate. */
RSLIST_API rslist_status rslist_list_soft(rslist_codec* codec, const rslist_soft* soft,
                                          const size_t* erasures, size_t erasure_count);

/** The same for reliabilities, whose symbols are `frame`. */
RSLIST_API rslist_status rslist_list_reliabilities(rslist_codec* codec, const rslist_soft* soft,
                                                   const void* frame, size_t frame_length,
                                                   const size_t* erasures, size_t erasure_count);

/** Says what is wrong with soft bits: `one_sign` is 1 if no value has the other sign, and `offset`
 * what was added to them all, as a share of the amplitude, or 0 if that is not significant. */
RSLIST_API rslist_status rslist_soft_faults(const rslist_soft* soft, int* one_sign, double* offset);

/** Writes the likeliest symbol of each position, with no decoding. */
RSLIST_API rslist_status rslist_hard_decisions(rslist_codec* codec, const rslist_soft* soft,
                                               void* frame, size_t frame_length);

/* ---- What the last decoding or list found. The codec owns it until its next such call. ---- */

/** What became of one word. */
typedef struct rslist_result {
    int status;             /**< RSLIST_OK, RSLIST_FAILED or RSLIST_AMBIGUOUS. */
    int mode;               /**< The rslist_mode that settled it. */
    size_t radius;          /**< The radius in force, given this word's erasures. */
    size_t errors;          /**< Of the best candidate, erased positions aside. */
    double confidence;      /**< For soft input, the chance that it was sent; else -1. */
    size_t candidate_count; /**< After a list; 0 after a decoding. */
} rslist_result;

/** A codeword near one word. Its symbols and positions are those of that word alone. */
typedef struct rslist_candidate {
    const void* message;     /**< k symbols. */
    const void* codeword;    /**< n symbols. */
    const size_t* positions; /**< Where it differs from the word, erasures aside, ascending. */
    size_t errors;           /**< The number of those positions. */
    double confidence;       /**< For soft input, the chance that it was sent; else -1. */
    int accepted;            /**< 0 if `accept` refused it, or soft input makes it like noise. */
} rslist_candidate;

/** The result of word `word` of the frame, or NULL if there is none, as after an error. */
RSLIST_API const rslist_result* rslist_codec_result(const rslist_codec* codec, size_t word);

/** Candidate `index` of that word, closest or likeliest first, or NULL past the last. */
RSLIST_API const rslist_candidate* rslist_codec_candidate(const rslist_codec* codec, size_t word,
                                                          size_t index);

/** The number of positions of the frame that the last decoding changed, erased ones included, as
 * libfec counts them. The first `capacity` go to `positions`, ascending, unless it is NULL. */
RSLIST_API size_t rslist_codec_changed_positions(const rslist_codec* codec, size_t* positions,
                                                 size_t capacity);

#ifdef __cplusplus
}
#endif
/* NOLINTEND(modernize-*,readability-identifier-naming) */

#endif
