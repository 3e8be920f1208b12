// What the programs of this folder share. They use only what release 1.0 declares.
#pragma once

#include <rslist/rslist.hpp>

#include <sys/mman.h>
#include <unistd.h>

#include <cstdint>
#include <cstdio>
#include <cstring>
#include <new>
#include <numeric>
#include <vector>

using Bytes = std::vector<std::uint8_t>;

inline int failures = 0;

inline void check(bool holds, const char* file, int line) {
    if (!holds) {
        std::fprintf(stderr, "%s:%d: failed\n", file, line);
        ++failures;
    }
}

#define CHECK(...) check(static_cast<bool>(__VA_ARGS__), __FILE__, __LINE__)

/// Whether `work` throws an Error of that kind, with a message.
template <class Work>
bool refuses(rslist::ErrorKind kind, const Work& work) {
    try {
        (void)work();
    } catch (const rslist::Error& error) {
        return error.kind() == kind && *error.what() != '\0';
    }
    return false;
}

/// A copy of `value` that ends where readable memory does. It lasts as long as the program.
template <class T>
T& at_page_end(const T& value) {
    const auto page = static_cast<std::size_t>(sysconf(_SC_PAGESIZE));
    auto* const pages = static_cast<char*>(
        mmap(nullptr, 2 * page, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0));
    CHECK(pages != MAP_FAILED && mprotect(pages + page, page, PROT_NONE) == 0);
    return *new (pages + page - sizeof(T)) T{value};
}

/// 1, 2, 3 and so on.
inline Bytes counting(std::size_t count) {
    Bytes bytes(count);
    std::iota(bytes.begin(), bytes.end(), 1);
    return bytes;
}

inline Bytes codeword(const rslist::Code& code) {
    Bytes word(code.length());
    rslist::Encoder{code}.encode(counting(code.dimension()), word);
    return word;
}

/// `word` with its first symbols changed, in a field of 16 elements or more.
inline Bytes damaged(Bytes word, std::size_t errors) {
    for (std::size_t i = 0; i < errors; ++i) {
        word[i] ^= static_cast<std::uint8_t>(1 + i * i % 13);
    }
    return word;
}

/// One value a bit, most significant first.
template <class T>
std::vector<T> bit_values(const Bytes& word, unsigned bits, T zero, T one) {
    std::vector<T> values;
    for (const unsigned symbol : word) {
        for (unsigned bit = bits; bit-- > 0;) {
            values.push_back((symbol >> bit & 1U) == 0 ? zero : one);
        }
    }
    return values;
}

void check_decoder_options();
void check_c_options();
void check_drop_in();
