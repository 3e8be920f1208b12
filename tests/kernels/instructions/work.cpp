// The work whose instructions count.sh counts: on each kernel of this CPU, and on libfec.
#include "common/random.hpp"
#include "link/inner/viterbi.hpp"

#include <cstdlib>
#include <dlfcn.h>
#include <iostream>
#include <stdexcept>

// The script finds these two by name in qemu's trace. Their bodies differ, so they stay two.
extern "C" [[gnu::noinline]] void start_counting() {
    __asm__ volatile("" ::: "memory");
}
extern "C" [[gnu::noinline]] void stop_counting() {
    __asm__ volatile("nop" ::: "memory");
}

namespace {

using namespace rslist;
using Bytes = std::vector<std::uint8_t>;

constexpr std::size_t length = 255;
constexpr std::size_t dimension = 223;
constexpr std::size_t single_words = 4;
constexpr std::size_t batch_words = 64;
constexpr std::size_t steps = 1024;

/// Counts the second of two runs, so that set-up on first use is left out.
template <class Work>
void count(std::string_view row, std::string_view column, std::size_t units, Work work) {
    work();
    start_counting();
    work();
    stop_counting();
    std::cout << "Counted;" << row << ';' << column << ';' << units << '\n' << std::flush;
}

struct Input {
    Bytes messages;
    Bytes sent;
    Bytes received;
    Bytes symbols; ///< Noise: the work of a step of the trellis does not depend on its values.

    Input() : sent(batch_words * length) {
        testing::Random random{1};
        messages = random.symbols<std::uint8_t>(batch_words * dimension, 256);
        symbols = random.symbols<std::uint8_t>(2 * steps, 256);
        BatchCodec{Code::named("ccsds"), {.threads = 1}}.encode(messages, sent);
        received = sent;
        for (std::size_t word = 0; word < batch_words; ++word) {
            for (const std::size_t position : random.distinct(16, length)) {
                received[word * length + position] ^= random.between(1, 255);
            }
        }
    }

    void require_sent(const Bytes& words) const {
        if (!std::equal(words.begin(), words.end(), sent.begin())) {
            throw std::runtime_error{"the words are not those that were sent"};
        }
    }
};

template <class Encode, class Decode>
void count_words(const Input& input, std::string_view column, Encode encode, Decode decode) {
    Bytes words(single_words * length);
    count("a ccsds word, encoded", column, single_words, [&] {
        for (std::size_t i = 0; i < single_words; ++i) {
            encode(std::span{input.messages}.subspan(i * dimension, dimension),
                   std::span{words}.subspan(i * length, length));
        }
    });
    input.require_sent(words);
    count("a ccsds word with 16 errors", column, single_words, [&] {
        std::copy_n(input.received.begin(), words.size(), words.begin());
        for (std::size_t i = 0; i < single_words; ++i) {
            decode(std::span{words}.subspan(i * length, length));
        }
    });
    input.require_sent(words);
}

void count_kernel(const Input& input, Kernel kernel) {
    setenv("RSLIST_KERNEL", std::string{name(kernel)}.c_str(), 1);
    const Code code = Code::named("ccsds");
    if (code.field().kernel() != kernel) {
        throw std::runtime_error{"the code is on another kernel"};
    }
    Encoder encoder{code};
    Decoder decoder{code};
    count_words(
        input, name(kernel), [&](auto message, auto word) { encoder.encode(message, word); },
        [&](auto word) { (void)decoder.decode(word); });

    BatchCodec batch{code, {.threads = 1}};
    Bytes words;
    count("the same, in a batch of 64", name(kernel), batch_words, [&] {
        words = input.received;
        batch.decode(words);
    });
    input.require_sent(words);

    std::vector<float> values(input.symbols.size());
    std::ranges::transform(input.symbols, values.begin(),
                           [](std::uint8_t symbol) { return static_cast<float>(symbol) - 127.5F; });
    detail::Viterbi viterbi{kernel, false};
    count("a bit through Viterbi", name(kernel), steps, [&] {
        viterbi.load(values);
        viterbi.decode();
    });
}

template <class Function>
Function* from_libfec(const char* symbol) {
    void* const library = dlopen("libfec.so.0", RTLD_NOW);
    void* const address = library == nullptr ? nullptr : dlsym(library, symbol);
    if (address == nullptr) {
        throw std::runtime_error{std::string{"cannot load libfec's "} + symbol};
    }
    return reinterpret_cast<Function*>(address);
}

void count_libfec(const Input& input) {
    const auto encode = from_libfec<void(std::uint8_t*, std::uint8_t*, int)>("encode_rs_ccsds");
    const auto decode = from_libfec<int(std::uint8_t*, int*, int, int)>("decode_rs_ccsds");
    count_words(
        input, "libfec",
        [&](auto message, auto word) {
            std::copy(message.begin(), message.end(), word.begin());
            encode(word.data(), &word[dimension], 0);
        },
        [&](auto word) { decode(word.data(), nullptr, 0, 0); });

    const auto start = from_libfec<int(void*, int)>("init_viterbi27");
    const auto update = from_libfec<int(void*, const std::uint8_t*, int)>("update_viterbi27_blk");
    const auto trace =
        from_libfec<int(void*, std::uint8_t*, unsigned, unsigned)>("chainback_viterbi27");
    const std::shared_ptr<void> trellis{from_libfec<void*(int)>("create_viterbi27")(steps),
                                        from_libfec<void(void*)>("delete_viterbi27")};
    Bytes bits(steps / 8);
    count("a bit through Viterbi", "libfec", steps, [&] {
        start(trellis.get(), 0);
        update(trellis.get(), input.symbols.data(), steps);
        trace(trellis.get(), bits.data(), steps - 6, 0);
    });
}

} // namespace

int main() try {
    const Input input;
    for (const Kernel kernel : available_kernels()) {
        count_kernel(input, kernel);
    }
    count_libfec(input);
} catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 1;
}
