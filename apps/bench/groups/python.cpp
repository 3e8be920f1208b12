#include "child.hpp"
#include "groups.hpp"
#include "words.hpp"

#include <rslist/batch.hpp>

#include <fmt/core.h>

#include <algorithm>
#include <cstring>

namespace rslist::apps::bench {
namespace {

constexpr std::size_t words_in_array = 100000;
constexpr std::size_t single_words = 10000;

/// Has python_timer.py decode the words in that way, and gives its time for all of them.
double seconds_in_python(const std::string& way, Words<std::uint8_t>& words, clockid_t clock) {
    const std::span<std::uint8_t> received = words.all_received();
    ScratchFile input;
    ScratchFile output;
    input.append({reinterpret_cast<const char*>(received.data()), received.size()});
    static_cast<void>(
        run_child(python_line({RSLIST_PYTHON_TIMER, way, std::to_string(clock)}), input, output));
    double seconds = 0;
    const std::string answer = output.contents();
    if (answer.size() != sizeof seconds + received.size()) {
        throw std::runtime_error{"Python's answer has the wrong length"};
    }
    std::memcpy(&seconds, answer.data(), sizeof seconds);
    std::memcpy(received.data(), &answer[sizeof seconds], received.size());
    words.check_restored(true);
    return seconds;
}

/// A job whose operation is one of `size` words. decode(words, clock) gives the time of all.
template <class Decode>
Job per_word(std::size_t size, std::size_t errors, std::uint64_t seed, const Decode& decode) {
    return [size, decode, words = Words<std::uint8_t>{Code::named("ccsds"), errors, seed}](
               std::size_t count, JobTimer& timer) mutable {
        words.draw(size);
        timer.add(decode(words, timer.clock()) / static_cast<double>(size) *
                  static_cast<double>(count));
    };
}

Job python_job(const char* way, std::size_t size, std::size_t errors, std::uint64_t seed) {
    return per_word(size, errors, seed, [way](Words<std::uint8_t>& words, clockid_t clock) {
        return seconds_in_python(way, words, clock);
    });
}

Job array_in_place(std::size_t errors, std::uint64_t seed) {
    const auto codec =
        std::make_shared<BatchCodec>(Code::named("ccsds"), BatchOptions{.threads = 1});
    return per_word(words_in_array, errors, seed, [codec](auto& words, clockid_t clock) {
        const double seconds = seconds_of([&] { codec->decode(words.all_received()); }, clock);
        words.check_restored(std::ranges::all_of(codec->results(), &Result::operator bool));
        return seconds;
    });
}

} // namespace

void python_group(Suite& suite) {
    if (!has_python()) {
        return suite.row("array", [] { return Row{.note = "needs RSLIST_BUILD_PYTHON=ON"}; });
    }
    for (const std::size_t errors : {16, 0}) {
        const std::string work = errors == 0 ? "clean" : fmt::format("{}-errors", errors);
        suite.row("array/" + work, [&] {
            return suite.ratio(python_job("array", words_in_array, errors, suite.seed()),
                               array_in_place(errors, suite.seed()), "x C++",
                               errors > 0 ? std::optional{at_most(1.5)} : std::nullopt);
        });
        suite.row("bytes/" + work, [&] {
            return suite.in_u(python_job("bytes", single_words, errors, suite.seed()),
                              at_most(0.3));
        });
    }
}

} // namespace rslist::apps::bench
