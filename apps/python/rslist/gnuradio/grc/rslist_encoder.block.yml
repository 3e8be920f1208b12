id: rslist_encoder
label: rslist Encoder
category: '[rslist]'
flags: [python]

parameters:
-   id: code
    label: Code
    dtype: string
    default: ccsds
    hide: ${ 'all' if custom_code else 'none' }
-   id: length
    label: Shorten to n
    dtype: int
    default: '0'
    hide: ${ 'none' if length else 'part' }
-   id: depth
    label: Interleaving
    dtype: int
    default: '1'
-   id: custom_code
    label: Code object
    category: Advanced
    dtype: raw
    default: None
    hide: ${ 'none' if custom_code else 'part' }

inputs:
-   domain: message
    id: in

outputs:
-   domain: message
    id: out
    optional: true

asserts:
- ${ length >= 0 }
- ${ depth >= 1 }

templates:
    imports: |-
        import rslist
        import rslist.gnuradio
    make: |-
        rslist.gnuradio.encoder(
        % if custom_code():
            (${custom_code})${'' if str(length) == '0' else '.shortened(%s)' % length},
        % else:
            rslist.Code.named(${code})${'' if str(length) == '0' else '.shortened(%s)' % length},
        % endif
            depth=${depth},
        )

documentation: |-
    Encodes each PDU of bytes, a message, to its Reed-Solomon frame. A short message makes a shortened frame.

    The metadata passes through. A bad PDU is dropped and counted.

    Code: a preset's name, such as ccsds, ccsds-conventional or dvb.
    Shorten to n: the symbols in each word, with its parity; 0 keeps the code's length.
    Interleaving: the words in a frame.
    Code object: an rslist.Code to use in place of the preset.

file_format: 1
