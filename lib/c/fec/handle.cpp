// Only the two binary field types may be named here: the others would bring in NTL.
#include "c/fec/handle.hpp"

#include "c/fec/corrector.hpp"
#include "c/fec/per_thread.hpp"
#include "c/fec/position_list.hpp"
#include "encoder/reed_solomon.hpp"
#include "wire/dual_basis.hpp"

#include <algorithm>
#include <limits>
#include <optional>
#include <utility>

namespace rslist::fec {
namespace {

template <class Value, class F>
class FieldHandle final : public Handle<Value> {
public:
    FieldHandle(const CyclicParameters& cyclic, const c::LibfecParameters& parameters,
                Flavour flavour, Basis basis)
        : owner_{detail::make_cyclic<F>(cyclic)}, code_{detail::grs_of<F>(*owner_)},
          parameters_{parameters}, flavour_{flavour},
          largest_symbol_{
              static_cast<Value>((1U << static_cast<unsigned>(parameters.symsize)) - 1)} {
        if (basis == Basis::dual) {
            dual_.emplace(cyclic.field);
        }
        // Encoding cannot report a failure, so let it happen here, where init can return NULL.
        workspace();
    }

    [[nodiscard]] bool matches(const c::LibfecParameters& parameters,
                               Kernel kernel) const noexcept override {
        return parameters == parameters_ && kernel == code_.field().description().kernel();
    }

    void encode(const Value* data, Value* parity, std::size_t pad) override {
        T* const word = workspace().word.data();
        to_elements(word, {data, code_.dimension() - pad}, pad);
        code_.fill_parity(word);
        if (dual_) {
            dual_->to_wire.apply(word + code_.dimension(), code_.redundancy());
        }
        std::copy_n(word + code_.dimension(), code_.redundancy(), parity);
    }

    int decode(Value* word, int* positions, int erasure_count, std::size_t pad) override {
        auto& [corrector, list, copy] = workspace();
        const std::span<const Value> symbols{word, code_.length() - pad};
        const T* elements = as_elements(word, pad);
        bool in_field = true;
        if (elements == nullptr) {
            in_field = to_elements(copy.data(), symbols, pad);
            elements = copy.data();
        }
        if (corrector.load(elements) && in_field) {
            return 0;
        }
        if (!list.read(positions, erasure_count, pad) ||
            list.erasure_count() > code_.redundancy() ||
            !(in_field || strays_are_erased(symbols, list.erased(), pad)) ||
            !corrector.solve(list.erased(), (code_.redundancy() - list.erasure_count()) / 2) ||
            corrector.positions().front() < pad) {
            return failure;
        }
        const T* difference = corrector.differences();
        for (const Index position : corrector.positions()) {
            const T element = F::subtract(elements[position], *difference++);
            const auto right = static_cast<Value>(dual_ ? dual_->to_wire(element) : element);
            list.add(position, std::exchange(word[position - pad], right) != right);
        }
        return list.write(positions);
    }

private:
    using T = detail::Element<F>;

    /// One thread's state, on cache lines of its own.
    struct alignas(64) Workspace {
        explicit Workspace(const FieldHandle& handle)
            : corrector{handle.code_}, list{handle.parameters_, handle.flavour_},
              word{handle.code_.length()} {}

        Corrector<F> corrector;
        PositionList list;
        detail::Aligned<T> word;
    };

    Workspace& workspace() { return workspaces_.local(*this); }

    /// The caller's word if it needs no conversion, else null.
    const T* as_elements(const Value* word, std::size_t pad) const noexcept {
        if constexpr (std::is_same_v<Value, T>) {
            if (pad == 0 && !dual_ && largest_symbol_ == std::numeric_limits<T>::max()) {
                return word;
            }
        }
        return nullptr;
    }

    /// Writes `pad` zeros, then the elements for the symbols' low bits. Returns whether those were
    /// all of their bits.
    bool to_elements(T* out, std::span<const Value> symbols, std::size_t pad) const {
        out = std::fill_n(out, pad, 0);
        const Value mask = largest_symbol_;
        Value all_bits = 0;
        if (std::is_same_v<Value, T> && mask == std::numeric_limits<T>::max()) {
            std::copy(symbols.begin(), symbols.end(), out);
        } else {
            for (std::size_t i = 0; i < symbols.size(); ++i) {
                all_bits |= symbols[i];
                out[i] = static_cast<T>(symbols[i] & mask);
            }
        }
        if (dual_) {
            dual_->from_wire.apply(out, symbols.size());
        }
        return all_bits <= mask;
    }

    /// Whether every symbol outside the field is erased.
    [[nodiscard]] bool strays_are_erased(std::span<const Value> symbols,
                                         std::span<const Index> erased, std::size_t pad) const {
        const auto stray = [this](Value symbol) { return symbol > largest_symbol_; };
        return std::ranges::count_if(symbols, stray) ==
               std::ranges::count_if(erased, [&](Index at) { return stray(symbols[at - pad]); });
    }

    detail::CanonicalCode::Pointer owner_;
    const detail::GrsCode<F>& code_;
    c::LibfecParameters parameters_;
    Flavour flavour_;
    Value largest_symbol_;
    std::optional<detail::DualBasis> dual_;
    PerThread<Workspace> workspaces_;
};

} // namespace

template <class Value>
std::unique_ptr<Handle<Value>> Handle<Value>::make(const c::LibfecParameters& parameters,
                                                   Flavour flavour, Basis basis) {
    CyclicParameters cyclic = c::cyclic_parameters(parameters);
    if (!cyclic.field.is_binary()) {
        // Symbols of one bit. Their only code has no parity, so any field that holds them serves.
        cyclic.field = Field::binary(2);
    }
    if constexpr (sizeof(Value) > 1) {
        if (cyclic.field.symbol_bytes() > 1) {
            return std::make_unique<FieldHandle<Value, detail::WordField>>(cyclic, parameters,
                                                                           flavour, basis);
        }
    }
    return std::make_unique<FieldHandle<Value, detail::ByteField>>(cyclic, parameters, flavour,
                                                                   basis);
}

template class Handle<unsigned char>;
template class Handle<unsigned>;

} // namespace rslist::fec
