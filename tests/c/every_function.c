/* Calls every function of rslist.h and link.h from C99, so it links only if each is exported. */
#include <rslist/link.h>
#include <rslist/rslist.h>

#include <stdio.h>
#include <string.h>

enum { N = 15, K = 9, BITS = 4 };

static int failures = 0;

static void check(int holds, int line) {
    if (holds == 0) {
        fprintf(stderr, "line %d failed; the last error is \"%s\"\n", line, rslist_last_error());
        ++failures;
    }
}

#define CHECK(condition) check(condition, __LINE__)

static void check_code(rslist_status status, rslist_code** code, size_t length, size_t block) {
    CHECK(status == RSLIST_OK && rslist_code_length(*code) == length);
    CHECK(rslist_code_block_size(*code) == block && rslist_code_field(*code).size == 16);
    rslist_code_free(*code);
}

static void make_codes(const rslist_code* full) {
    const rslist_field field = {16, 0};
    const uint64_t points[] = {0, 1, 2, 3, 4, 5, 6, 7};
    const size_t last = N - 1;
    rslist_code* code = NULL;
    check_code(rslist_code_named("aztec-mode-full", &code), &code, 10, 1);
    check_code(rslist_code_evaluation(field, 8, 2, points, NULL, 0, &code), &code, 8, 1);
    check_code(rslist_code_folded(field, 15, 3, 3, 2, 0, &code), &code, 15, 3);
    check_code(rslist_code_parvaresh_vardy(field, 8, 2, points, 4, 2, NULL, &code), &code, 16, 2);
    check_code(rslist_code_shortened(full, 12, &code), &code, 12, 1);
    check_code(rslist_code_omitting(full, &last, 1, NULL, 0, &code), &code, 14, 1);
    const size_t order[N] = {14, 13, 12, 11, 10, 9, 0, 1, 2, 3, 4, 5, 6, 7, 8};
    check_code(rslist_code_with_parity(full, order + K, N - K, &code), &code, N, 1);
    check_code(rslist_code_masked(full, points, 8, &code), &code, N, 1);
    check_code(rslist_code_ordered(full, order, N, &code), &code, N, 1);
    check_code(rslist_code_with_layout(full, RSLIST_LAYOUT_REVERSED, &code), &code, N, 1);
}

static void make_codecs(void) {
    rslist_codec* codec = NULL;
    CHECK(rslist_codec_named(rslist_preset_name(0), 5, NULL, &codec) == RSLIST_OK);
    CHECK(rslist_codec_frame_length(codec) == 250 && rslist_codec_message_length(codec) == 218);
    rslist_codec_free(codec);
    CHECK(rslist_codec_from_libfec(10, 0x409, 0, 1, 30, 479, NULL, &codec) == RSLIST_OK);
    CHECK(rslist_codec_symbol_bytes(codec) == 2);
    CHECK(rslist_code_dimension(rslist_codec_code(codec)) == 514);
    rslist_codec_free(codec);
}

static void use_codec(rslist_codec* codec) {
    const unsigned char sent[N] = {1, 2, 3, 4, 5, 6, 7, 8, 9, 9, 0, 13, 13, 0, 4};
    unsigned char word[N];
    CHECK(rslist_encode(codec, sent, K, word, N) == RSLIST_OK && memcmp(word, sent, N) == 0);

    word[0] ^= 1U;
    word[7] ^= 1U;
    word[14] ^= 1U;
    float llr[N * BITS];
    for (int i = 0; i < N * BITS; ++i) {
        llr[i] = ((word[i / BITS] >> (BITS - 1 - i % BITS)) & 1) == 0 ? 3.0F : -3.0F;
    }
    CHECK(rslist_list(codec, word, N, NULL, 0) == RSLIST_OK &&
          rslist_codec_candidate(codec, 0, 0)->errors == 3);
    CHECK(rslist_decode(codec, word, N, NULL, 0) == RSLIST_OK && memcmp(word, sent, N) == 0);
    CHECK(rslist_codec_changed_positions(codec, NULL, 0) == 3);

    const rslist_soft soft = {.values = llr, .count = sizeof llr / sizeof *llr};
    CHECK(rslist_hard_decisions(codec, &soft, word, N) == RSLIST_OK && word[0] == 0);
    CHECK(rslist_list_soft(codec, &soft, NULL, 0) == RSLIST_OK &&
          rslist_codec_result(codec, 0)->errors == 3);
    CHECK(rslist_decode_soft(codec, &soft, word, N, NULL, 0) == RSLIST_OK);

    int one_sign = 1;
    double offset = 1;
    CHECK(rslist_soft_faults(&soft, &one_sign, &offset) == RSLIST_OK && one_sign == 0 &&
          offset == 0);

    const int16_t sureness[N] = {-9};
    const rslist_soft sure = {sureness, N, RSLIST_SOFT_RELIABILITIES, RSLIST_FORMAT_I16, 0};
    word[0] ^= 5U;
    CHECK(rslist_list_reliabilities(codec, &sure, word, N, NULL, 0) == RSLIST_OK &&
          rslist_codec_candidate(codec, 0, 0)->positions[0] == 0);
    CHECK(rslist_decode_soft(codec, &sure, word, N, NULL, 0) == RSLIST_OK);

    uint8_t checked[] = "123456789?";
    CHECK(rslist_write_crc(RSLIST_CRC16_CCSDS, checked, 11) == RSLIST_OK && checked[9] == 0x29);

    unsigned char message[K];
    CHECK(rslist_extract_message(codec, word, N, message, K) == RSLIST_OK &&
          memcmp(message, sent, K) == 0);
}

static void push_bits(rslist_receiver* receiver, const uint8_t* bits, size_t count) {
    int8_t levels[1024];
    const rslist_soft values = {levels, count, RSLIST_SOFT_SAMPLES, RSLIST_FORMAT_I8, 0};
    for (size_t i = 0; i < count && i < sizeof levels; ++i) {
        levels[i] = bits[i] == 0 ? -1 : 1;
    }
    CHECK(count <= sizeof levels && rslist_receiver_push(receiver, &values) == RSLIST_OK);
}

static int has_message(const rslist_receiver* receiver, const uint8_t* message) {
    const rslist_frame* const frame = rslist_receiver_frame(receiver, 0);
    return frame != NULL && frame->status == RSLIST_OK && frame->message_length == K &&
           memcmp(frame->message, message, K) == 0;
}

static void use_link(void) {
    const rslist_field bytes = {256, 0};
    const uint8_t message[K] = {1, 2, 3, 4, 5, 6, 7, 8, 9};
    rslist_link link = RSLIST_LINK_INIT;
    link.inner = RSLIST_INNER_CCSDS;
    rslist_code* code = NULL;
    rslist_transmitter* transmitter = NULL;
    rslist_receiver* receiver = NULL;
    CHECK(rslist_code_cyclic(bytes, K + 32, K, 0, 1, 0, 0, &code) == RSLIST_OK);
    CHECK(rslist_transmitter_new(code, &link, &transmitter) == RSLIST_OK);
    CHECK(rslist_receiver_new(code, &link, NULL, 1, &receiver) == RSLIST_OK);
    CHECK(rslist_transmitter_message_length(transmitter) == K);
    rslist_code_free(code);

    const uint8_t* bits = NULL;
    size_t count = 0;
    CHECK(rslist_transmitter_push(transmitter, message, K, &bits, &count) == RSLIST_OK);
    push_bits(receiver, bits, count);
    int arrivals = has_message(receiver, message);
    CHECK(rslist_transmitter_flush(transmitter, &bits, &count) == RSLIST_OK && count == 12);
    push_bits(receiver, bits, count);
    arrivals += has_message(receiver, message);
    CHECK(rslist_receiver_flush(receiver) == RSLIST_OK);
    arrivals += has_message(receiver, message);
    const rslist_totals* const totals = rslist_receiver_totals(receiver);
    CHECK(arrivals == 1 && totals != NULL && totals->frames_decoded == 1);

    const rslist_code* other_code = NULL;
    const rslist_link* other_link = NULL;
    CHECK(rslist_receiver_likelier_link(receiver, &other_code, &other_link) == RSLIST_FAILED);
    rslist_transmitter_free(transmitter);
    rslist_receiver_free(receiver);
}

int main(void) {
    const rslist_field field = {16, 0x13};
    const rslist_options options = RSLIST_OPTIONS_INIT;
    rslist_code* code = NULL;
    rslist_codec* codec = NULL;
    CHECK(rslist_code_cyclic(field, N, K, 2, 1, 0, 0, &code) == RSLIST_OK);
    CHECK(rslist_code_distance(code) == N - K + 1);
    CHECK(rslist_codec_new(code, &options, &codec) == RSLIST_OK);
    make_codes(code);
    rslist_code_free(code);

    make_codecs();
    use_link();
    use_codec(codec);
    rslist_codec_free(codec);
    printf("rslist %s: %s\n", rslist_version(),
           failures == 0 ? rslist_status_text(RSLIST_OK) : "checks failed");
    return failures == 0 ? 0 : 1;
}
