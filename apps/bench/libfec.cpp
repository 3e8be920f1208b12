#include "libfec.hpp"

#include "link_signal.hpp"
#include "words.hpp"

#include <rslist/presets.hpp>

#include <dlfcn.h>

#include <algorithm>
#include <memory>

namespace rslist::apps::bench {
namespace {

template <class Signature>
Signature* load(FecLibrary library, const std::string& name) {
    const char* file = library == FecLibrary::original ? RSLIST_LIBFEC : RSLIST_DROP_IN;
    void* const handle = dlopen(file, RTLD_NOW | RTLD_LOCAL);
    void* const function = handle == nullptr ? nullptr : dlsym(handle, name.c_str());
    if (function == nullptr) {
        throw std::runtime_error{dlerror()};
    }
    return reinterpret_cast<Signature*>(function);
}

/// Makes `function` libfec's own of that name.
template <class Signature>
void bind_libfec(Signature*& function, const std::string& name) {
    function = load<Signature>(FecLibrary::original, name);
}

CyclicParameters preset_parameters(std::string_view name) {
    for (const Preset& preset : presets()) {
        if (preset.name == name || std::ranges::count(preset.aliases, name) > 0) {
            return preset.parameters;
        }
    }
    throw std::runtime_error{"there is no preset " + std::string{name}};
}

/// `encode(data, parity)` and `decode(word)` call the library.
template <class T, class Encode, class Decode>
Job make_job(const FecTask& task, std::uint64_t seed, Encode encode, Decode decode) {
    const Code code = Code::named(task.preset);
    return [=, errors = task.errors, k = code.dimension(),
            words = Words<T>{code, task.errors.value_or(0), seed}](std::size_t count,
                                                                   JobTimer& timer) mutable {
        words.draw(count);
        for (std::size_t i = 0; i < count && !errors; ++i) {
            std::ranges::fill(words.received(i).subspan(k), 0);
        }
        bool counted_right = true;
        timer.time([&] {
            for (std::size_t i = 0; i < count; ++i) {
                T* const word = words.received(i).data();
                if (errors) {
                    counted_right &= decode(word) == static_cast<int>(*errors);
                } else {
                    encode(word, word + k);
                }
            }
        });
        words.check_restored(counted_right);
    };
}

template <class T>
Job job_with_handle(FecLibrary library, const FecTask& task, std::uint64_t seed) {
    const auto init = load<void*(int, int, int, int, int, int)>(library, "init_rs_" + task.family);
    const auto release = load<void(void*)>(library, "free_rs_" + task.family);
    const auto encode = load<void(void*, T*, T*)>(library, "encode_rs_" + task.family);
    const auto decode = load<int(void*, T*, int*, int)>(library, "decode_rs_" + task.family);
    const CyclicParameters code = preset_parameters(task.preset);
    void* const made = init(code.field.bits(), code.field.polynomial(), code.first_root,
                            code.root_step, code.n - code.k, code.field.size() - 1 - code.n);
    if (made == nullptr) {
        throw std::runtime_error{"init_rs_" + task.family + " refused " + task.preset};
    }
    const std::shared_ptr<void> handle{made, release};
    return make_job<T>(
        task, seed, [=](T* data, T* parity) { encode(handle.get(), data, parity); },
        [=](T* word) { return decode(handle.get(), word, nullptr, 0); });
}

Job job_with_fixed_code(FecLibrary library, const FecTask& task, std::uint64_t seed) {
    using Byte = unsigned char;
    const auto encode = load<void(Byte*, Byte*, int)>(library, "encode_rs_" + task.family);
    const auto decode = load<int(Byte*, int*, int, int)>(library, "decode_rs_" + task.family);
    return make_job<Byte>(
        task, seed, [=](Byte* data, Byte* parity) { encode(data, parity, 0); },
        [=](Byte* word) { return decode(word, nullptr, 0, 0); });
}

} // namespace

Job fec_job(FecLibrary library, const FecTask& task, std::uint64_t seed) {
    if (task.family == "char") {
        return job_with_handle<unsigned char>(library, task, seed);
    }
    if (task.family == "int") {
        return job_with_handle<unsigned>(library, task, seed);
    }
    return job_with_fixed_code(library, task, seed);
}

Job unit_u(std::uint64_t seed) {
    return fec_job(FecLibrary::original, {"ccsds-conventional", "8", 16}, seed);
}

FecLink::FecLink(std::size_t depth)
    : link_{standard_link(depth)}, sequence_(depth * link_.code.length()),
      frame_(sequence_.size()) {
    bind_libfec(start_, "init_viterbi27");
    bind_libfec(update_, "update_viterbi27_blk");
    bind_libfec(trace_, "chainback_viterbi27");
    bind_libfec(decode_, "decode_rs_ccsds");
    constexpr FecLibrary library = FecLibrary::original;
    std::array polynomials{79, -109};
    load<void(int*)>(library, "set_viterbi27_polynomial")(polynomials.data());
    trellis_ = {load<void*(int)>(library, "create_viterbi27")(static_cast<int>(8 * frame_.size())),
                load<void(void*)>(library, "delete_viterbi27")};
    // With no inner code, a frame of zeros is sent as the randomiser's sequence.
    Transmitter plain{{.code = link_.code, .depth = depth}};
    const std::span bits =
        plain.push(std::vector<std::uint8_t>(plain.message_length())).subspan(link_.marker_bits);
    for (std::size_t i = 0; i < bits.size(); ++i) {
        sequence_[i / 8] |= static_cast<std::uint8_t>(bits[i] << (7 - i % 8));
    }
}

std::span<std::uint8_t> FecLink::viterbi(std::span<const std::uint8_t> symbols, std::size_t index) {
    // The markers on either side give the states at both ends. The stream's tail is zeros.
    constexpr unsigned memory = 6;
    const std::size_t bits = 8 * frame_.size();
    const std::span own =
        symbols.subspan(2 * (index * (link_.marker_bits + bits) + link_.marker_bits));
    const bool is_last = own.size() == 2 * (bits + memory);
    start_(trellis_.get(), static_cast<int>(link_.marker % (1U << memory)));
    update_(trellis_.get(), own.data(), static_cast<int>(bits + memory));
    trace_(trellis_.get(), frame_.data(), static_cast<unsigned>(bits),
           is_last ? 0 : static_cast<unsigned>(link_.marker >> (link_.marker_bits - memory)));
    std::ranges::transform(frame_, sequence_, frame_.begin(), std::bit_xor<std::uint8_t>{});
    return frame_;
}

bool FecLink::correct(std::span<std::uint8_t> frame) const {
    bool is_decoded = true;
    std::array<std::uint8_t, 255> word{};
    for (std::size_t first = 0; first < link_.depth; ++first) {
        for (std::size_t i = 0; i < word.size(); ++i) {
            word[i] = frame[first + i * link_.depth];
        }
        is_decoded &= decode_(word.data(), nullptr, 0, 0) >= 0;
        for (std::size_t i = 0; i < word.size(); ++i) {
            frame[first + i * link_.depth] = word[i];
        }
    }
    return is_decoded;
}

} // namespace rslist::apps::bench
