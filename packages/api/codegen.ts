// railcss/codegen

export {};
