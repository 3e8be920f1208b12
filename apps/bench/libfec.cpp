#include "libfec.hpp"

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

} // namespace rslist::apps::bench
