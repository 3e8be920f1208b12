// Words that release 1.0 encoded (store_words.sh) are still the words of their messages.
#include "common/random.hpp"

#include <boost/test/unit_test.hpp>

#include <fstream>
#include <iterator>
#include <map>
#include <sstream>

BOOST_AUTO_TEST_SUITE(stored_words)

using namespace rslist;
using namespace rslist::testing;

std::vector<Symbol> run_from(Symbol first, std::size_t count) {
    std::vector<Symbol> symbols(count);
    std::iota(symbols.begin(), symbols.end(), first);
    return symbols;
}

Code stored_code(const std::string& label) {
    static const std::map<std::string, Code> families{
        {"evaluation", Code::evaluation({Field::binary(8), 6, run_from(0, 20), run_from(1, 20)})},
        {"nonsystematic", Code::evaluation({Field::binary(16), 6, run_from(0, 20), {}, false})},
        {"prime", Code::cyclic({Field::prime(929), 24, 8})},
        {"wide-prime", Code::evaluation({Field::prime(largest_prime), 6, run_from(0, 16)})},
        {"shortened", Code::named("ccsds").shortened(50)},
        {"omitting", Code::named("ccsds").shortened(50).omitting({{3, 48, 49}, {0, 17}})},
        {"folded", Code::folded({Field::binary(8), 60, 8, 4, 2})},
        {"parvaresh-vardy", Code::parvaresh_vardy({Field::binary(6), 3, run_from(0, 30), 4, 2})},
        {"parvaresh-vardy-prime",
         Code::parvaresh_vardy({Field::prime(31), 4, run_from(0, 30), 3, 2})}};
    return families.contains(label) ? families.at(label) : Code::named(label);
}

std::vector<Symbol> stored_message(std::size_t length, const Field& field) {
    std::vector<Symbol> message(length);
    for (std::size_t i = 0; i < message.size(); ++i) {
        message[i] = (37 * i * i + 1009 * i + 5) % field.size();
    }
    return message;
}

void check_stored(const Code& code, const std::vector<Symbol>& stored) {
    const std::uint64_t q = code.field().size();
    const std::vector<Symbol> message = stored_message(code.dimension(), code.field());
    const Encoder encoder{code};
    std::vector<Symbol> word(code.length());
    encoder.encode(message, word);
    BOOST_REQUIRE(word == stored);

    Random random{1};
    for (const std::size_t position : random.distinct(code.unique_radius(), code.positions())) {
        Symbol& symbol = word[position * code.block_size()];
        symbol = (symbol + 1 + random.below(q - 1)) % q;
    }
    const Result result = Decoder{code}.decode(word);
    BOOST_TEST((result && result.errors() == code.unique_radius() && word == stored));
    std::vector<Symbol> extracted(message.size());
    encoder.extract_message(word, extracted);
    BOOST_TEST(extracted == message);
}

void check_stored_frame(const Code& code, const std::vector<Symbol>& stored) {
    FrameCodec codec{code, stored.size() / code.length()};
    const std::vector<Symbol> message = stored_message(codec.message_length(), code.field());
    std::vector<Symbol> frame(codec.frame_length());
    codec.encode(message, frame);
    BOOST_REQUIRE(frame == stored);

    const std::size_t burst = codec.depth() * code.unique_radius() * code.block_size();
    std::for_each_n(frame.begin(), burst, [](Symbol& symbol) { symbol ^= 1U; });
    codec.decode(frame);
    BOOST_TEST(frame == stored);
    std::vector<Symbol> extracted(message.size());
    codec.extract_message(frame, extracted);
    BOOST_TEST(extracted == message);
}

BOOST_AUTO_TEST_CASE(of_release_1_0) {
    std::ifstream file{RSLIST_COMPAT_DIR "/release-1.0/words.txt"};
    std::size_t count = 0;
    for (std::string line; std::getline(file, line); ++count) {
        std::istringstream fields{line};
        std::string label;
        fields >> label >> std::hex;
        BOOST_TEST_CONTEXT(label) {
            const Code code = stored_code(label);
            const std::vector<Symbol> stored{std::istream_iterator<Symbol>{fields}, {}};
            stored.size() > code.length() ? check_stored_frame(code, stored)
                                          : check_stored(code, stored);
        }
    }
    BOOST_TEST(count == 47U);
}

BOOST_AUTO_TEST_SUITE_END()
