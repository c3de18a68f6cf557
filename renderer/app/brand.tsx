import { Group, Text } from "@mantine/core";
import type { ReactNode } from "react";
import logo from "../../resources/icons/icon.svg";

export function Brand({ shopName }: { shopName?: string }): ReactNode {
  return (
    <Group gap={10} wrap="nowrap" px={6}>
      <img src={logo} alt="" width={32} height={32} />
      <div style={{ minWidth: 0 }}>
        <div className="wordmark">Marmara</div>
        {shopName && (
          <Text className="sidebar-quiet" fz="xs" lh={1.25} lineClamp={2} title={shopName}>
            {shopName}
          </Text>
        )}
      </div>
    </Group>
  );
}
