#include "c/library.hpp"

#include <dlfcn.h>

#include <iostream>
#include <optional>
#include <stdexcept>
#include <string>

namespace rslist::testing {
namespace {

template <class Function>
void resolve(void* library, const std::string& name, Function& function) {
    function = reinterpret_cast<Function>(dlsym(library, name.c_str()));
    if (function == nullptr) {
        throw std::runtime_error{name + " is not exported"};
    }
}

template <class Functions>
Functions resolve_all(void* library, const std::string& suffix) {
    Functions functions{};
    resolve(library, "encode_rs_" + suffix, functions.encode);
    resolve(library, "decode_rs_" + suffix, functions.decode);
    if constexpr (requires { functions.init; }) {
        resolve(library, "init_rs_" + suffix, functions.init);
        resolve(library, "free_rs_" + suffix, functions.free);
    }
    return functions;
}

auto resolve_tables(void* library) {
    decltype(Library::tables) tables;
    for (const std::string name :
         {"Taltab", "Tal1tab", "CCSDS_alpha_to", "CCSDS_index_of", "CCSDS_poly"}) {
        const unsigned char* table = nullptr;
        resolve(library, name, table);
        tables[name] = {table, name == "CCSDS_poly" ? 33U : 256U};
    }
    return tables;
}

std::optional<Library> load(const char* path) {
    void* library = dlopen(path, RTLD_NOW | RTLD_LOCAL);
    if (library == nullptr) {
        return std::nullopt;
    }
    return Library{resolve_all<GeneralFunctions<unsigned char>>(library, "char"),
                   resolve_all<GeneralFunctions<unsigned>>(library, "int"),
                   resolve_all<CcsdsFunctions>(library, "8"),
                   resolve_all<CcsdsFunctions>(library, "ccsds"), resolve_tables(library)};
}

Library load_or_throw(const char* path) {
    std::optional<Library> library = load(path);
    if (!library) {
        throw std::runtime_error{dlerror()};
    }
    return std::move(*library);
}

} // namespace

const Library& our_library() {
    static const Library library = load_or_throw(RSLIST_DROP_IN);
    return library;
}

const Library& our_ka9q_library() {
    static const Library loaded = load_or_throw(RSLIST_KA9Q_DROP_IN);
    // Its wide symbols are signed, and a call must have the function's own type.
    static const Library library = [] {
        Library wrapped = loaded;
        wrapped.ints.encode = [](void* rs, unsigned* data, unsigned* parity) {
            reinterpret_cast<void (*)(void*, int*, int*)>(loaded.ints.encode)(
                rs, reinterpret_cast<int*>(data), reinterpret_cast<int*>(parity));
        };
        wrapped.ints.decode = [](void* rs, unsigned* data, int* erased, int count) {
            return reinterpret_cast<int (*)(void*, int*, int*, int)>(loaded.ints.decode)(
                rs, reinterpret_cast<int*>(data), erased, count);
        };
        return wrapped;
    }();
    return library;
}

const Library* libfec() {
    static const std::optional<Library> library = load("libfec.so.0");
    if (!library) {
        std::cout << "SKIPPED: libfec is not installed\n";
    }
    return library ? &*library : nullptr;
}

} // namespace rslist::testing
