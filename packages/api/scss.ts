// railcss/scss

export {};
