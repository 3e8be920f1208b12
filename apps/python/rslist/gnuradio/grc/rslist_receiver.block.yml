id: rslist_receiver
label: rslist Receiver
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
-   id: inner
    label: Inner code
    dtype: enum
    default: ccsds
    options: [none, ccsds, ccsds-uninverted, nasa-dsn, nasa-dsn-uninverted]
    option_labels: [None, CCSDS, CCSDS uninverted, NASA-DSN, NASA-DSN uninverted]
-   id: rate
    label: Rate
    dtype: enum
    default: 1/2
    options: [1/2, 2/3, 3/4, 5/6, 7/8]
    hide: ${ 'part' if rate == '1/2' else 'none' }
-   id: differential
    label: Differential (NRZ-M)
    dtype: bool
    default: 'False'
-   id: marker
    label: Marker (hex)
    dtype: string
    default: 1acffc1d
    hide: part
-   id: randomiser
    label: Randomiser
    dtype: enum
    default: ccsds
    options: [ccsds, ccsds-17, none]
    option_labels: [CCSDS, CCSDS 17-bit, None]
    hide: part
-   id: qpsk
    label: I, Q pairs
    dtype: bool
    default: 'False'
    hide: part
-   id: effort
    label: Effort
    dtype: int
    default: '2'
-   id: crc
    label: CRC
    dtype: string
    default: ''
    hide: ${ 'none' if crc else 'part' }
-   id: custom_code
    label: Code object
    category: Advanced
    dtype: raw
    default: None
    hide: ${ 'none' if custom_code else 'part' }
-   id: keywords
    label: More keywords
    category: Advanced
    dtype: raw
    default: '{}'
    hide: part

inputs:
-   domain: stream
    dtype: float

outputs:
-   domain: message
    id: out
    optional: true

asserts:
- ${ length >= 0 }
- ${ depth >= 1 }
- ${ 0 <= effort <= 4 }
- ${ isinstance(keywords, dict) }

templates:
    imports: |-
        import rslist
        import rslist.gnuradio
    make: |-
        rslist.gnuradio.receiver(
        % if custom_code():
            (${custom_code})${'' if str(length) == '0' else '.shortened(%s)' % length},
        % else:
            rslist.Code.named(${code})${'' if str(length) == '0' else '.shortened(%s)' % length},
        % endif
            depth=${depth},
            inner=${repr(str(inner))},
            rate=${repr(str(rate))},
            differential=${differential},
            marker=${marker},
            randomiser=${repr(str(randomiser))},
            qpsk=${qpsk},
            effort=${effort},
            crc=(${crc}) or None,
            **(${keywords}),
        )

documentation: |-
    Finds and decodes CCSDS frames in soft symbols of any scale and either sign. It does the work of a Viterbi decoder, a frame synchroniser, a derandomiser and a Reed-Solomon decoder.

    Each decoded frame's message is a PDU of bytes, whose metadata has errors, offset, ebn0 and rescued.

    Code: a preset's name, such as ccsds, ccsds-conventional or dvb.
    Shorten to n: the symbols in each word, with its parity; 0 keeps the code's length.
    Interleaving: the words in a frame.
    I, Q pairs: the values are those of QPSK symbols, in any rotation or swap.
    Effort: from 0 to 4, how hard to try on what ordinary decoding loses.
    CRC: the check that ends each message, if any: crc16-ccsds, crc16-x25, crc32 or crc32c.
    Code object: an rslist.Code to use in place of the preset.
    More keywords: a dict of other options of rslist.Receiver, such as {'mode': 'unique'}.

file_format: 1
